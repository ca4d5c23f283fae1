import { expect, test } from 'vitest';
import {
  answers,
  ask,
  atomsIn,
  example,
  group,
  heading,
  line,
  models,
  openProgram,
  press,
  replaceText,
  savedText,
  textOf,
  tree,
  verdict,
} from './answer-panes.ts';
import { accessibilityViolations } from './harness.ts';

const TRAVEL = `
type way = {boat, bus, train}.
maybe go(way W).
// We take one way there.
1 <= |{go(way W)}| <= 1.
not go(way W) if cancelled(W).
cancelled(boat).
cancelled(bus) if snow.
snow.
on_time if go(train).
maybe lunch.
fed if lunch.
`;

test('a forced choice is told as a story, and a free one leads to the nearest model', async () => {
  const { page } = await openProgram(TRAVEL);
  await ask(page, 'on_time');
  await press(line(tree(page), 'go(train)'), 'Forced?');
  await heading(answers(page)).toBe('Why go(train) holds');
  await verdict(page, 'always').waitFor();
  const story = tree(page, 'Why it is forced');
  await textOf(line(story, 'go(train)')).toMatch(/line 5.*We take one way there/);
  await textOf(story).toMatch(/cancelled\(bus\).*snow.*go\(boat\).*go\(bus\).*line 6/s);
  expect(await accessibilityViolations(page)).toEqual([]);

  await ask(page, 'go(boat)');
  await verdict(page, 'never').waitFor();

  await ask(page, 'fed');
  await verdict(page, 'sometimes').waitFor();
  const wasFed = (await atomsIn(models(page))).includes('lunch');
  await textOf(group(page, /^Nearest model/)).toMatch(/fed.*lunch/);
  await press(page, 'Show that model');
  await heading(answers(page)).toBe(`Why fed ${wasFed ? 'does not hold' : 'holds'}`);
});

test('in a large program the verdict is a word, and its reasons come at a click', async () => {
  const crowd = 'type n = {1..330}. maybe busy(n N). not busy(n A) if busy(n B) and A != B.';
  const { page } = await openProgram(`${TRAVEL}${crowd}`);
  await ask(page, 'go(train)');
  await answers(page).getByRole('button', { name: 'Find out why' }).waitFor();
  await textOf(verdict(page, 'always')).toBe('It holds in every model. Find out why');
  expect(await tree(page, 'Why it is forced').count()).toBe(0);
  await press(page, 'Find out why');
  await textOf(tree(page, 'Why it is forced')).toMatch(/go\(boat\).*go\(bus\).*line 6/s);
  expect(await answers(page).getByRole('button', { name: 'Find out why' }).count()).toBe(0);

  await ask(page, 'fed');
  await press(page, 'Find the nearest that differs');
  await textOf(group(page, /^Nearest model/)).toMatch(/fed.*lunch/);
});

test('with no model the conflict opens by itself, in steps, and leads on to another', async () => {
  const { page } = await openProgram(example('night-rota'));
  await heading(answers(page)).toBe('Why there is no model');
  const steps = tree(page, 'The proof');
  await textOf(line(steps, 'on_call(keiko,saturday)')).toContain('A busy night needs a senior doctor.');
  await textOf(steps.locator('[aria-level="1"]').last()).toMatch(/clash/);
  await textOf(tree(page, 'What is in conflict')).toMatch(/line 24/);
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await accessibilityViolations(page)).toEqual([]);

  await replaceText(page, 'a. b.\nnot a.\nnot b.');
  const core = tree(page, 'What is in conflict');
  await textOf(core).toMatch(/not [ab]\./);
  const other = (await core.innerText()).includes('not a.') ? 'not b.' : 'not a.';
  await press(page, 'Another conflict');
  await textOf(core).toContain(other);
  await press(page, 'Another conflict');
  await page.getByText('Conflict 2 of 2').waitFor();

  await replaceText(page, 'barber if not barber.');
  await textOf(core).toMatch(/odd loop/i);
});

test('a conflict that takes a case split has a candidate whose atoms are explained', async () => {
  const { page } = await openProgram(example('leader-election'));
  await heading(models(page)).toBe('Closest candidate');
  await textOf(answers(page)).toMatch(/no way to get.*two leaders/);
  await tree(page, 'The closest candidate').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await ask(page, 'is_server(2)');
  await group(page, 'In the candidate').waitFor();
  await press(page, 'Back to the conflict');
  await heading(answers(page)).toBe('Why there is no model');
});

test('the gutter marks the constraint that the candidate breaks, and no other', async () => {
  const rules = ['a or b.', 'c if a. c if b.', 'd if a. d if b.', 'not c if d.', 'maybe e.', 'not e if not c.'];
  const { page } = await openProgram(rules.join('\n'));
  await heading(models(page)).toBe('Closest candidate');
  const isBroken = () =>
    page.locator('.rule-mark').evaluateAll((marks) => marks.map(({ classList }) => classList.contains('broken')));
  await expect.poll(isBroken).toEqual([false, false, false, true, false, false]);
});

test('a fix is previewed, applied, and undone in one step', async () => {
  const text = 'safe if tested and signed and not recalled.\nrecalled.\nsigned.\n';
  const app = await openProgram(text);
  const { page } = app;
  await press(page, 'What would make it hold?');
  const fix = group(page, 'Fix 1');
  await textOf(fix).toMatch(/\+ tested − recalled/);
  await press(fix, 'Preview');
  await textOf(page.locator('.cm-content')).toContain('tested.');
  await heading(answers(page)).toBe('Why safe does not hold');
  expect(await accessibilityViolations(page)).toEqual([]);

  await press(fix, 'Apply');
  await heading(answers(page)).toBe('Why safe holds');
  await expect.poll(() => savedText(app)).toMatch(/^safe if .*\s+signed\.\s+tested\.\s*$/);
  await page.locator('.cm-content').press('ControlOrMeta+Z');
  await heading(answers(page)).toBe('Why safe does not hold');
  await expect.poll(() => savedText(app)).toBe(text);
});

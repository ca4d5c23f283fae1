import { expect, it } from 'vitest';
import { openApp } from './harness.ts';
import { button, clickAt, eventually, hoverAt, lines, pane, solved } from './source-pane.ts';
import { sourceText, textsOf, typeAtEnd } from './source-pane.ts';

const GARDEN = lines(
  'const beds = 1 + 1.',
  'type bed = {1..beds}.',
  'type crop = {kale, leek}.',
  'sown(1, kale).',
  'planted(bed B) if sown(B, some crop).',
  'full if planted(every bed). // planted',
  '',
);

async function open(text = GARDEN) {
  const { page } = await openApp({ files: { 'garden.l': text } });
  await solved(page);
  return page;
}

it('colours the text, and again as it is typed', async () => {
  const page = await open();
  await eventually(() => textsOf(page, '.syntax-type')).toEqual(['bed', 'crop', 'bed', 'crop', 'bed']);
  await typeAtEnd(page, 'maybe rain. /* if */');
  await eventually(async () => (await textsOf(page, '.syntax-keyword')).at(-1)).toBe('maybe');
  expect(await textsOf(page, '.syntax-comment')).toEqual(['// planted', '/* if */']);
});

it('colours only what is in view of a long text, at its end too', async () => {
  const facts = Array.from({ length: 20_000 }, (_, index) => `seen(${index}).`);
  const page = await open(lines(...facts, 'done if seen(7).'));
  await page.keyboard.press('ControlOrMeta+End');
  await eventually(() => textsOf(page, '.syntax-keyword')).toEqual(['if']);
  expect(await page.locator('.syntax-number').count()).toBeLessThan(500);
});

it('leaves a very long line uncoloured, and colours those around it as they are typed', async () => {
  const members = Array.from({ length: 10_000 }, (_, index) => `m${index}`);
  const page = await open(lines('maybe a.', `type t = {${members.join(', ')}}.`, 'b if a.', ''));
  await eventually(() => textsOf(page, '.syntax-keyword')).toEqual(['maybe', 'if']);
  expect(await page.locator('.syntax-constant').count()).toBe(0);
  await typeAtEnd(page, 'maybe c.');
  await eventually(() => textsOf(page, '.syntax-keyword')).toEqual(['maybe', 'if', 'maybe']);
});

it('underlines and lists a problem, and repairs it in one click that can be undone', async () => {
  const broken = lines('wet :- rain.', 'rain.');
  const { page } = await openApp({ files: { 'broken.l': broken } });
  await eventually(() => textsOf(page, '.cm-lintRange-error')).toEqual([':-']);
  await pane(page, 'Problems').locator('.repair').click();
  await eventually(() => sourceText(page)).toBe(lines('wet if rain.', 'rain.'));
  await button(page, 'No problems').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await sourceText(page)).toBe(broken);

  await page.locator('.cm-lintRange-error').waitFor();
  await page.keyboard.press('F8');
  await page.keyboard.press('ControlOrMeta+.');
  await eventually(() => sourceText(page)).toBe(lines('wet if rain.', 'rain.'));

  await button(page, 'No problems').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await page.locator('.cm-lintRange-error').waitFor();
  await (await hoverAt(page, 1, '-')).locator('.cm-diagnosticAction').click();
  await eventually(() => sourceText(page)).toBe(lines('wet if rain.', 'rain.'));
});

it('completes predicates, constants, members and types', async () => {
  const page = await open();
  const accept = async (typed: string, label: string) => {
    await page.keyboard.type(typed);
    await eventually(() => textsOf(page, '[aria-selected] .cm-completionLabel')).toEqual([label]);
    await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) [aria-selected]').click();
  };
  await typeAtEnd(page, '');
  await accept('so', 'sown');
  await accept('beds, le', 'leek');
  await page.keyboard.press('End');
  await accept(' if pl', 'planted');
  await accept('some b', 'bed');
  expect(await sourceText(page)).toBe(`${GARDEN}sown(beds, leek) if planted(some bed)`);
});

it('shows a type, a constant and the instances of an atom on hover, and explains one', async () => {
  const page = await open();
  expect(await (await hoverAt(page, 5, 'crop')).textContent()).toContain('{kale, leek}');
  expect(await (await hoverAt(page, 2, 'beds')).textContent()).toContain('const beds = 2');
  const card = await hoverAt(page, 5, 'planted');
  await card.getByRole('button', { name: 'true planted(1) Why?' }).click();
  await pane(page, 'Answers').getByText('sown(1,kale)').first().waitFor();
});

it('goes to a definition, and lists the uses', async () => {
  const page = await open();
  await clickAt(page, 6, 'bed');
  await page.keyboard.press('F12');
  await button(page, 'Line 2, column 9').waitFor();
  await page.keyboard.press('Shift+F12');
  await page.getByRole('heading', { name: '3 uses of bed' }).waitFor();
  await pane(page, 'Places').getByText('Line 5').click();
  await button(page, 'Line 5, column 12').waitFor();
});

it('renames in one step of the history, and refuses a clash', async () => {
  const page = await open();
  await clickAt(page, 3, 'kale');
  await page.keyboard.press('F2');
  const name = page.getByLabel('New name');
  await name.fill('beds');
  await name.press('Enter');
  await page.getByText('beds is already a constant, at line 1.').waitFor();
  await name.fill('chard');
  await name.press('Enter');
  await eventually(() => sourceText(page)).toBe(GARDEN.replaceAll('kale', 'chard'));
  await page.locator('.cm-focused').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await sourceText(page)).toBe(GARDEN);
});

it('finds and renames a name that every object has', async () => {
  const page = await open(
    lines('type valueOf = {toString}.', 'constructor(valueOf V).', 'ok if constructor(toString).'),
  );
  expect(await (await hoverAt(page, 3, 'onstructor')).textContent()).toContain('constructor(toString)');
  await clickAt(page, 3, 'constructor');
  await page.keyboard.press('F2');
  await page.getByLabel('New name').fill('hasOwnProperty');
  await page.keyboard.press('Enter');
  await eventually(async () => (await sourceText(page)).match(/hasOwnProperty/g)).toHaveLength(2);
});

it('searches, and toggles a comment', async () => {
  const page = await open();
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('sown');
  await eventually(() => page.locator('.cm-searchMatch').count()).toBe(2);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+/');
  expect(await sourceText(page)).toBe(GARDEN.replace('sown', '// sown'));
  await page.keyboard.press('ControlOrMeta+/');
  expect(await sourceText(page)).toBe(GARDEN);
});

it('types over a selection, and wraps one in a bracket', async () => {
  const page = await open('wet if rain. // note');
  await page.locator('.syntax-comment').waitFor();
  await clickAt(page, 1, 'if');
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('if a or b');
  for (let step = 0; step < 'a or b'.length; step++) await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.type('(');
  expect(await sourceText(page)).toBe('wet if (a or b)');
});

it('matches a bracket, past those in comments', async () => {
  const page = await open(lines('p(1, /* a) */', '  f(2)', ').'));
  await clickAt(page, 1, '(');
  await eventually(() => textsOf(page, '.cm-line:has(.cm-matchingBracket)')).toEqual(['p(1, /* a) */', ').']);
});

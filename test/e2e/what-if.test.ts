import { expect, test } from 'vitest';
import {
  answers,
  appendText,
  ask,
  atomsIn,
  chooseFrom,
  group,
  heading,
  line,
  models,
  openProgram,
  press,
  replaceText,
  savedText,
  showTab,
  textOf,
  tree,
} from './answer-panes.ts';
import { accessibilityViolations } from './harness.ts';

test('pins narrow the models, and pins that clash get a conflict', async () => {
  const { page } = await openProgram('maybe rain. maybe wind.\nwet if rain.');
  await heading(models(page)).toBe('Model 1 of 4');
  await ask(page, 'wet');
  await chooseFrom(page, 'Pin', /is true/);
  await heading(models(page)).toBe('Model 1 of 2');
  await heading(answers(page)).toBe('Why wet holds');
  await textOf(tree(page, 'Why it is forced')).toMatch(/pin/);

  await ask(page, 'rain');
  await chooseFrom(page, 'Pin', /is false/);
  await heading(answers(page)).toBe('Why there is no model');
  await textOf(tree(page, 'What is in conflict')).toMatch(/wet.*rain|rain.*wet/);
  expect(await accessibilityViolations(page)).toEqual([]);

  await press(page, 'Unpin wet');
  await heading(answers(page)).toBe('Why rain does not hold');
  await press(page, 'Clear all');
  await heading(models(page)).toBe('Model 1 of 4');
});

test('a fact that is switched off stays off through an edit, and the file is unchanged', async () => {
  const text = 'alarm if smoke.\nsmoke.\n';
  const app = await openProgram(text);
  const { page } = app;
  await line(tree(page), 'smoke').click();
  await showTab(page, 'Ground rules');
  await press(page, 'Switch off');
  await showTab(page, 'Why');
  await heading(answers(page)).toBe('Why alarm does not hold');
  await textOf(group(page, 'What if')).toContain('smoke. off');
  expect(await savedText(app)).toBe(text);

  await page.locator('.cm-content').press('ControlOrMeta+Home');
  await page.keyboard.insertText('powered.\n');
  await line(models(page), 'powered').waitFor();
  expect(await atomsIn(models(page))).not.toContain('smoke');
  await press(page, 'Switch on smoke.');
  await line(models(page), 'smoke').waitFor();
});

test('a constant is set from the toolbar, and an edit may take it away and bring it back', async () => {
  const text = 'const size = 2. type n = {1..size}. item(every n).';
  const { page } = await openProgram(text);
  const field = page.getByRole('textbox', { name: 'size' });
  await field.fill('many');
  await field.press('Enter');
  await page.locator('[data-run-state="invalid"]').waitFor();
  await field.fill('3');
  await field.press('Enter');
  await line(models(page), 'item(3)').hover();
  await press(line(models(page), 'item(3)'), /^Pin as true/);
  await textOf(group(page, 'What if')).toContain('item(3) pinned true');

  await replaceText(page, 'other.');
  await heading(answers(page)).toBe('Why there is no model');
  await textOf(group(page, 'What if')).toContain('size = 3 not declared');
  await press(page, 'Unpin item(3)');
  await line(models(page), 'other').waitFor();

  await appendText(page, text);
  await line(models(page), 'item(3)').waitFor();
  await press(page, 'Reset size');
  await expect.poll(() => atomsIn(models(page))).not.toContain('item(3)');
});

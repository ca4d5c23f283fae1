import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { chooseFrom, find, picture } from './graph-pane.ts';
import { accessibilityViolations, downloadOf, openApp } from './harness.ts';
import { eventually, lines, textsOf, typeAtEnd } from './source-pane.ts';

const LIFT = lines(
  '// @say inspected(R): rope R has been inspected',
  'type rope = {main, spare}.',
  'lift_is_safe if inspected(every rope) and stops.',
  'stops if brake_tested.',
  'stops if buffer_tested.',
  'inspected(main). // Log <b>7</b>',
  'brake_tested.',
  'buffer_tested.',
  '',
);

async function open(text: string, dark = false) {
  const { page } = await openApp({ files: { 'lift.l': text }, dark });
  await page.getByRole('tab', { name: 'Graph' }).click();
  await page.getByLabel('View', { exact: true }).selectOption('Argument');
  return page;
}

const titles = (page: Page, shape = 'vertex') => textsOf(page, `.argument-canvas .${shape} title`);
const part = (page: Page, kind: string, id: string) => page.locator(`.argument-canvas .${kind}[data-vertex="${id}"]`);

it('draws claims, strategies, evidence, alternatives and what is missing, and follows an edit', async () => {
  const page = await open(LIFT, true);
  await eventually(() => titles(page, 'goal')).toContainEqual(
    expect.stringMatching(/rope spare has been inspected.*does not hold · missing/),
  );
  expect(await titles(page, 'strategy')).toContainEqual(expect.stringContaining('Over every rope'));
  expect(await titles(page, 'solution')).toContainEqual(expect.stringContaining('Log <b>7</b>'));
  expect(await titles(page, 'choice')).toEqual([expect.stringMatching(/any 1 of 2.*2 hold/)]);
  const legend = page.getByRole('list', { name: 'Legend' }).getByRole('listitem');
  expect(await legend.allTextContents()).toEqual(expect.arrayContaining(['claim', 'evidence', 'missing evidence']));
  expect(await accessibilityViolations(page)).toEqual([]);

  await part(page, 'vertex', 'inspected(main)').click();
  await eventually(() => textsOf(page, '.lit-line')).toEqual([expect.stringContaining('inspected(main).')]);
  await typeAtEnd(page, 'inspected(spare).');
  await eventually(async () => (await titles(page)).filter((title) => title.includes('does not hold'))).toEqual([]);
});

it('folds by pointer and by keyboard, finds a folded claim, and exports what is unfolded', async () => {
  const page = await open(LIFT);
  await part(page, 'handle', 'stops').click();
  await eventually(() => titles(page, 'choice')).toEqual([]);
  const svg = await downloadOf(page, () => chooseFrom(page, 'More graph actions', 'Export as SVG'));
  expect(svg.name).toBe('lift-argument.svg');
  expect([/inspected\(spare\)/, /missing evidence/, /brake_tested/, /<b>/].map((it) => it.test(svg.text))).toEqual([
    true,
    true,
    false,
    false,
  ]);

  await picture(page).press('Home');
  await page.keyboard.press('Space');
  await eventually(() => titles(page)).toHaveLength(1);
  await find(page, 'buffer');
  await eventually(() => titles(page, 'solution')).toEqual([expect.stringContaining('buffer_tested')]);
});

it('says why there is no argument where there is no model', async () => {
  const page = await open('a. not a.');
  await page.getByText('An argument needs a model').waitFor();
  expect(await titles(page)).toEqual([]);
});

it('follows an edit of comments and of annotations', async () => {
  const page = await open('safe if tested.\ntested.');
  await part(page, 'vertex', 'tested').waitFor();
  await typeAtEnd(page, ' // Report 12');
  await eventually(() => titles(page, 'solution')).toEqual([expect.stringContaining('Report 12')]);
  await page.keyboard.insertText('\n// @say safe: the lift is safe');
  await eventually(() => titles(page, 'goal')).toContainEqual(expect.stringContaining('the lift is safe'));
});

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ask, heading, models, openProgram, press, replaceText, verdict } from './answer-panes.ts';

const installed = spawnSync('clingo', ['--version']).status === 0;

test.skipIf(!installed)('native clingo, where it is installed, finds the models once it is chosen', async () => {
  const { page } = await openProgram('a.');
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByLabel('Solver').selectOption('native');
  await press(page, 'Done');

  await replaceText(page, 'maybe a. maybe b. not a if b.');
  await heading(models(page)).toBe('Model 1 of 3');
  expect(requests).toContainEqual(expect.stringMatching(/\/solve\?/));
  await ask(page, 'b');
  await verdict(page, 'sometimes').waitFor();
});

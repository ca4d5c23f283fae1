import { expect, test } from 'vitest';
import { answers, heading, openProgram, showTab, textOf } from './answer-panes.ts';
import { accessibilityViolations } from './harness.ts';

const LAMPS = `type lamp = {1..3}.
maybe on(lamp L).
bright(lamp L) if on(L) and L > 1.
1 <= |{on(3)}| <= 1.
not on(2).
`;

test('lists the instances of the rule under the cursor, and each rule’s share', async () => {
  const { page } = await openProgram(LAMPS);
  await showTab(page, 'Ground rules');
  await page.locator('.cm-line').nth(2).click();
  await heading(answers(page)).toBe('Rule at line 3');
  const instances = page.getByRole('list', { name: 'Instances' }).getByRole('listitem');
  await textOf(instances.filter({ hasText: 'L = 2' })).toMatch(/does not fire bright\(2\) if on\(2\)/);
  await textOf(instances.filter({ hasText: 'L = 3' })).toMatch(/fires bright\(3\)/);
  expect(await instances.count()).toBe(2);
  expect(await accessibilityViolations(page)).toEqual([]);

  const shares = page.getByRole('listbox', { name: 'Rules by their share' });
  await textOf(shares.getByRole('option').first()).toMatch(/maybe on.* 3 43%/);
  await shares.press('Home');
  await heading(answers(page)).toBe('Rule at line 2');
  await expect.poll(() => page.locator('.lit-line').allInnerTexts()).toEqual(['maybe on(lamp L).']);
});

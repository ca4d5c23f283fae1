import { expect, it } from 'vitest';
import { chooseFrom, claimTree, clickNode, drawing, find, labels, nodeNamed } from './graph-pane.ts';
import { picture, settled, showGraph } from './graph-pane.ts';
import { accessibilityViolations, openApp } from './harness.ts';
import { button, eventually, textsOf } from './source-pane.ts';

const claims = (...numbers: number[]) => numbers.map((number) => `claim_${number}`).sort();

async function open(rules: number, view?: string) {
  const { page } = await openApp({ files: { 'claims.l': claimTree(rules) }, width: 1024, height: 700 });
  await showGraph(page, view);
  return page;
}

it('opens a large graph folded around its goal and readable, and with more once it has the room', async () => {
  const page = await open(5000);
  const { nodes, zoom } = await drawing(page);
  expect(nodes.map(({ label }) => label)).toEqual(expect.arrayContaining(claims(1, 2, 3, 4)));
  expect(nodes.filter(({ inView }) => !inView)).toEqual([]);
  expect(zoom).toBeGreaterThanOrEqual(0.9);
  await page.getByText(`${nodes.length} of 15,001 shown`).waitFor();

  await page.keyboard.press('ControlOrMeta+B');
  await page.keyboard.press('ControlOrMeta+Shift+B');
  await eventually(async () => (await labels(page)).length).toBeGreaterThan(nodes.length);

  await find(page, 'claim_14999');
  await eventually(() => textsOf(page, '[aria-label="Current node"] code')).toEqual(['claim_14999']);
  await eventually(async () => (await nodeNamed(page, 'claim_14999'))?.inView).toBe(true);
});

it('folds and unfolds by pointer and by keyboard, and zooms and fits', async () => {
  const page = await open(40);
  await clickNode(page, 'claim_1', 'handles');
  await eventually(() => labels(page)).toEqual(claims(1));
  await picture(page).press('Home');
  await page.keyboard.press('Space');
  await eventually(() => labels(page)).toEqual(claims(1, 2, 3, 4));
  await settled(page);
  const [goal, next] = [await nodeNamed(page, 'claim_1'), await nodeNamed(page, 'claim_2')];
  await page.keyboard.press(goal && next && next.box.y1 > goal.box.y2 ? 'ArrowDown' : 'ArrowRight');
  await page.keyboard.press('Enter');
  await eventually(() => textsOf(page, '.lit-line')).toEqual([expect.stringMatching(/^claim_2 if/)]);

  await chooseFrom(page, 'More graph actions', 'Unfold all');
  await eventually(async () => (await labels(page)).length).toBe(121);
  await settled(page);
  await button(page, 'Fit the graph').click();
  await eventually(async () => (await drawing(page)).nodes.every(({ inView }) => inView)).toBe(true);
  await settled(page);
  const { zoom } = await drawing(page);
  await button(page, 'Zoom in').click();
  await eventually(async () => (await drawing(page)).zoom).toBeCloseTo(1.25 * zoom);

  await settled(page);
  const heightOfGoal = async () => (await nodeNamed(page, 'claim_1'))?.box.y1 ?? NaN;
  const height = await heightOfGoal();
  await picture(page).hover();
  await page.mouse.wheel(0, 80);
  await eventually(heightOfGoal).toBeCloseTo(height - 80);
});

it('focuses on what a node depends on or affects, to a depth', async () => {
  const page = await open(40);
  await find(page, 'claim_5');
  await eventually(() => labels(page)).toContain('claim_5');
  await chooseFrom(page, 'Focus', 'depends on');
  await eventually(() => labels(page)).toEqual(claims(5, 14, 15, 16, 41, 42, 43, 44, 45, 46, 47, 48, 49));
  await page.getByLabel('Depth').selectOption('1 step');
  await eventually(() => labels(page)).toEqual(claims(5, 14, 15, 16));
  await page.getByLabel('Direction').selectOption('affects');
  await eventually(() => labels(page)).toEqual(claims(2, 5));
  expect(await accessibilityViolations(page)).toEqual([]);
  await button(page, 'End the focus').click();
  await eventually(() => labels(page)).toEqual(expect.arrayContaining(claims(1, 2, 3, 4)));
});

it('shows the implied links of a dense graph for the current node, or all on request', async () => {
  const steps = Array.from({ length: 7 }, (_, index) => `step_${index}`);
  const rules = steps.map((step, index) => `${step} if ${[...steps.slice(index + 1), 'base']}.`);
  const { page } = await openApp({ files: { 'dense.l': rules.join('\n') } });
  await showGraph(page);
  await chooseFrom(page, 'More graph actions', 'Unfold all');
  const edgeCount = async () => (await drawing(page)).edges.length;
  // A chain of seven links, and the six more of the goal, which is current.
  await eventually(edgeCount).toBe(13);
  await button(page, 'Draw All').click();
  await eventually(edgeCount).toBe(28);
});

it('finds a step deep in an explanation that is not yet fetched', async () => {
  const page = await open(200, 'Explanation');
  await find(page, 'claim_600');
  await eventually(async () => (await nodeNamed(page, 'claim_600'))?.inView).toBe(true);
  await eventually(() => textsOf(page, '.lit-line')).toEqual(['claim_600.']);
});

/** Works the Graph tab as a user does. The picture is a canvas, so what it shows is read from Cytoscape. */
import type { Core } from 'cytoscape';
import type { Page } from 'playwright-core';
import { button } from './source-pane.ts';

/** Cytoscape leaves itself on its container. */
type Container = HTMLElement & { _cyreg?: { cy: Core } };

export const picture = (page: Page) => page.getByRole('application');

export async function showGraph(page: Page, view = 'Predicates') {
  await page.getByRole('tab', { name: 'Graph' }).click();
  await page.getByLabel('View', { exact: true }).selectOption(view);
  await settled(page);
}

/** Waits until a picture is drawn and its camera is at rest. */
export async function settled(page: Page) {
  await page.waitForFunction(() => {
    const cy = document.querySelector<Container>('.canvas[aria-busy="false"]')?._cyreg?.cy;
    return cy && cy.nodes().length > 0 && !cy.animated();
  });
}

export function drawing(page: Page) {
  return picture(page).evaluate((container: Container) => {
    const cy = container._cyreg?.cy;
    if (!cy) throw new Error('Nothing is drawn.');
    const { x, y, width, height } = container.getBoundingClientRect();
    const parts = cy.nodes().map((node) => {
      const { x1, x2, y1, y2 } = node.renderedBoundingBox({ includeLabels: false });
      return {
        id: String(node.data('vertex')),
        label: String(node.data('label')).replaceAll('\n', ''),
        classes: node.classes(),
        box: { x1: x + x1, x2: x + x2, y1: y + y1, y2: y + y2 },
        inView: x1 >= 0 && y1 >= 0 && x2 <= width && y2 <= height,
      };
    });
    const edges = cy.edges(':visible').map((edge) => ({
      ends: [edge.source(), edge.target()].map((end) => end.data('vertex')).join(' > '),
      look: [edge.style('line-style'), edge.style('line-dash-pattern'), edge.style('target-arrow-shape')].join(' '),
    }));
    const [nodes, handles, groups] = ['vertex', 'handle', 'group'].map((kind) =>
      parts.filter(({ classes }) => classes.includes(kind)),
    );
    return { zoom: cy.zoom(), nodes, handles, groups, edges };
  });
}

export const labels = async (page: Page) => (await drawing(page)).nodes.map(({ label }) => label).sort();

export async function nodeNamed(page: Page, label: string) {
  return (await drawing(page)).nodes.find((node) => node.label === label);
}

/** Clicks a node, or the handle that folds and unfolds it. */
export async function clickNode(page: Page, label: string, part: 'nodes' | 'handles' = 'nodes') {
  await settled(page);
  const drawn = await drawing(page);
  const id = drawn.nodes.find((node) => node.label === label)?.id;
  const box = drawn[part].find((each) => each.id === id)?.box;
  if (!box) throw new Error(`${label} is not drawn.`);
  await page.mouse.click((box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2);
}

export async function chooseFrom(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function find(page: Page, text: string) {
  await page.getByRole('combobox', { name: 'Find in the graph' }).fill(text);
  await page.keyboard.press('Enter');
}

/** `claim_1` rests on three claims, each of those on three more, and so on down to facts. */
export function claimTree(rules: number) {
  return Array.from({ length: 3 * rules + 1 }, (_, index) => {
    const beneath = [2, 3, 4].map((step) => `claim_${3 * index + step}`);
    return `claim_${index + 1}${index < rules ? ` if ${beneath.join(' and ')}` : ''}.`;
  }).join('\n');
}

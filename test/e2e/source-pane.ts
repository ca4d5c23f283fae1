/** Works the editor as a user does, for texts short enough to be wholly in view. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export const lines = (...texts: string[]) => texts.join('\n');

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 15_000 });

export async function sourceText(page: Page) {
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

export const textsOf = (page: Page, selector: string) => page.locator(selector).allTextContents();

/** Waits for the first results. */
export const solved = (page: Page) => page.locator('.rule-mark').first().waitFor();

/** The point on screen just inside the start of `text`, where it first stands on the line. */
export function pointOf(page: Page, line: number, text: string) {
  return page
    .locator('.cm-line')
    .nth(line - 1)
    .evaluate((element, wanted) => {
      let offset = element.textContent.indexOf(wanted);
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node instanceof Text && offset >= 0; node = walker.nextNode()) {
        if (offset < node.length) {
          const range = new Range();
          range.setStart(node, offset);
          range.setEnd(node, offset + 1);
          const { x, y, height } = range.getBoundingClientRect();
          return { x: x + 2, y: y + height / 2 };
        }
        offset -= node.length;
      }
      throw new Error(`The line does not hold ${wanted}.`);
    }, text);
}

export async function clickAt(page: Page, line: number, text: string) {
  const { x, y } = await pointOf(page, line, text);
  await page.mouse.click(x, y);
}

export async function hoverAt(page: Page, line: number, text: string) {
  const { x, y } = await pointOf(page, line, text);
  await page.mouse.move(0, 0);
  await page.locator('.cm-tooltip-hover').waitFor({ state: 'detached' });
  await page.mouse.move(x, y, { steps: 2 });
  return page.locator('.cm-tooltip-hover');
}

export async function typeAtEnd(page: Page, text: string) {
  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const pane = (page: Page, name: string) => page.getByRole('region', { name, exact: true }).first();

export async function runFromPalette(page: Page, query: string) {
  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.getByRole('combobox', { name: 'Command' }).fill(query);
  await page.keyboard.press('Enter');
}

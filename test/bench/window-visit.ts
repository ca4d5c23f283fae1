/** One visit to a program, as a user makes it: open, ask, browse, type, and stop a run. */
import type { Page } from 'playwright-core';
import type { Timing } from '../../src/renderer/workbench/timing.ts';

/** In milliseconds. A list is empty if there was nothing to measure, such as a run too short to stop. */
export type Figures = Record<'opening' | 'why' | 'whyNot' | 'typing' | 'stop' | 'openingTask' | 'task', number[]>;

const PATIENCE = 120_000;
const KEY_INTERVAL = 120;
/** Words are typed until one of these is reached. */
const TYPING = { words: 7, milliseconds: 5000 };

/** The browser stamps an event when it happens, so a time from `lastInput` includes any wait for a busy page. */
const RECORDER = `
  window.bench = { lastInput: 0, ends: {}, longest: 0 };
  for (const type of ['keydown', 'click']) addEventListener(type, (event) => (bench.lastInput = event.timeStamp), true);
  new PerformanceObserver((list) => {
    for (const { entryType, name, startTime, duration } of list.getEntries()) {
      if (entryType === 'longtask') bench.longest = Math.max(bench.longest, duration);
      else if (startTime >= bench.lastInput) bench.ends[name] = startTime + duration;
    }
  }).observe({ entryTypes: ['measure', 'longtask'] });`;

/** From the last key or click, or else from the page's start, to the frame that shows its outcome. */
async function outcome(page: Page, name: Timing): Promise<number> {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await page.waitForTimeout(200)) {
    const time = await page.evaluate<number>(`bench.ends['${name}'] - bench.lastInput`);
    if (time > 0) return time;
  }
  throw new Error(`The window did not report ${name}.`);
}

/** Since the last call. */
async function longestTask(page: Page): Promise<number[]> {
  return [await page.evaluate<number>('[bench.longest, (bench.longest = 0)][0]')];
}

async function pause(page: Page): Promise<void> {
  await page.waitForTimeout(1000);
}

async function askAndBrowse(page: Page, question: string | undefined): Promise<Pick<Figures, 'why' | 'whyNot'>> {
  // Finding an element by its role walks the whole page, in a task that would be counted as the window's.
  const pane = page.locator('section[aria-label=Models]');
  const box = pane.locator('input[type=search]');
  if (!(await box.isVisible())) return { why: [], whyNot: [] };
  const pick = async (): Promise<number[]> => {
    const [atom, group] = [pane.locator('[data-atom]').last(), pane.locator('[role=treeitem][aria-expanded=false]')];
    if ((await group.count()) > 0) await group.first().click();
    await pause(page);
    if (!(await atom.isVisible())) return [];
    await atom.click();
    return [await outcome(page, 'whyl:explanation')];
  };
  const type = async (atom: string): Promise<number[]> => {
    await box.fill(atom);
    await page.waitForTimeout(KEY_INTERVAL);
    await box.press('Enter');
    const time = await outcome(page, 'whyl:explanation');
    await box.fill('');
    return [time];
  };

  const why = await (question === undefined ? pick() : type(question));
  await pane.locator('[role=tree]').press('End');
  await pane.locator('[role=tab]').nth(1).click();
  await pause(page);
  const whyNot = await pick();
  await pane.locator('[role=tab]').first().click();
  return { why, whyNot };
}

/** Each keystroke renames a fact, so each leaves a valid program with another model. */
async function typeWords(page: Page): Promise<number[]> {
  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('typed_.');
  await outcome(page, 'whyl:results');
  await page.keyboard.press('ArrowLeft');
  const times: number[] = [];
  while (times.length < TYPING.words && times.reduce((sum, time) => sum + time, 0) < TYPING.milliseconds) {
    await pause(page);
    await page.keyboard.type('123', { delay: KEY_INTERVAL });
    times.push(await outcome(page, 'whyl:results'));
  }
  return times;
}

async function stopRun(page: Page): Promise<number[]> {
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await page.waitForTimeout(150);
  await page.keyboard.press('Shift+Escape');
  await pause(page);
  return (await page.locator('[data-run-state=stopped]').isVisible()) ? [await outcome(page, 'whyl:stop')] : [];
}

export async function visit(page: Page, url: string, question?: string): Promise<Figures> {
  page.setDefaultTimeout(PATIENCE);
  await page.addInitScript(RECORDER);
  await page.goto(url);
  const opening = [await outcome(page, 'whyl:results')];
  await pause(page);
  const openingTask = await longestTask(page);
  const asked = await askAndBrowse(page, question);
  const typing = await typeWords(page);
  const stop = await stopRun(page);
  return { opening, ...asked, typing, stop, openingTask, task: await longestTask(page) };
}

/** How soon the window answers, and how long it is ever deaf, in Chromium. */
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../../scripts/chromium.ts';
import { startServer } from '../../../src/node/server/server.ts';
import { type Bench, built, exampleOf, type Subject, write, writeWorkloads } from '../bench.ts';
import { median } from '../processes.ts';
import { figure, table } from '../table.ts';
import { type Figures, MEASURES, open, work } from '../window-visit.ts';
import { type Asked, atomsToAsk } from './answers.ts';

/** A program is opened again only if that is quick. */
const SLOW_MILLISECONDS = 1500;

/** Chromium loads pages of its own for each new window, such as the address bar's list. They would share the cores. */
const NEW_WINDOW_MILLISECONDS = 1500;

/** In a new page, with nothing cached. Without atoms to ask about, the program is only opened. */
async function visit(browser: Browser, { lFile }: Subject, { folder }: Bench, asked?: Asked): Promise<Figures> {
  // A config folder of its own, or the draft of the last visit would be restored.
  const configFolder = mkdtempSync(join(folder, 'config-'));
  const server = await startServer({ appFolder: built('../renderer'), configFolder, files: [lFile] });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.waitForTimeout(NEW_WINDOW_MILLISECONDS);
    return { ...(await open(page, server.url)), ...(asked && (await work(page, asked))) };
  } finally {
    await page.close();
    await server.close();
  }
}

async function rowFor(browser: Browser, subject: Subject, bench: Bench): Promise<string[]> {
  const asked = atomsToAsk(subject, bench);
  console.error(`Visiting ${subject.name}`);
  const visits = [await visit(browser, subject, bench, asked)];
  const isQuick = visits[0].opening[0] < SLOW_MILLISECONDS;
  while (isQuick && visits.length < bench.runs) visits.push(await visit(browser, subject, bench));
  const cells = Object.keys(MEASURES).map((measure) => median(visits.flatMap((figures) => figures[measure] ?? [])));
  return [subject.name, ...cells.map((cell) => figure(cell))];
}

export async function windowVisits(bench: Bench): Promise<string> {
  const subjects = [exampleOf('infusion-pump.l'), ...writeWorkloads(bench), ...bench.given];
  const browser = await launchChromium();
  try {
    // The first page also pays for starting the browser's own services.
    await visit(browser, { ...subjects[0], lFile: write(bench, 'empty.l', '') }, bench);
    const rows: string[][] = [];
    for (const subject of subjects) rows.push(await rowFor(browser, subject, bench));
    const title = 'The window (ms; a longest task of 0 means none over 50)';
    return table(title, ['program', ...Object.values(MEASURES)], rows);
  } finally {
    await browser.close();
  }
}

/** The window's benchmark: how soon it answers, and how long it is ever deaf. It measures the last build in Chromium. */
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { program } from 'commander';
import { launchChromium } from '../../scripts/chromium.ts';
import { startServer } from '../../src/node/server/server.ts';
import { median } from './processes.ts';
import { type Figures, visit } from './window-visit.ts';
import { workloads } from './workloads.ts';

const COLUMNS: Record<keyof Figures, string> = {
  opening: 'open to model',
  why: 'first why',
  whyNot: 'first why-not',
  typing: 'keystroke to results',
  stop: 'Stop',
  openingTask: 'longest task, opening',
  task: 'longest task, after',
};

program
  .name('npx tsx test/bench/window.ts')
  .argument('[files...]', 'L files to measure after the workloads')
  .option('--runs <count>', 'visits to each program, each in a new page', (text) => Math.max(1, Number(text) || 1), 5)
  .option('--only <names>', 'workloads to run, with commas between them, or "none"')
  .parse();
const { runs, only } = program.opts<{ runs: number; only?: string }>();

const appFolder = resolve(process.env.WHYL_OUT ?? 'out', 'renderer');
if (!existsSync(appFolder)) program.error('There is no build to measure. Run `npm run build` first.');

const folder = mkdtempSync(join(tmpdir(), 'whyl-bench-'));
const subjects: { file: string; question?: string }[] = [];
for (const { name, l, question } of workloads()) {
  if (only !== undefined && !only.split(',').includes(name)) continue;
  subjects.push({ file: join(folder, `${name}.l`), question });
  writeFileSync(join(folder, `${name}.l`), l);
}
subjects.push(...program.args.map((file) => ({ file: resolve(file) })));

const headings = Object.values(COLUMNS);
const nameWidth = Math.max(7, ...subjects.map(({ file }) => basename(file).length));
function printRow(name: string, cells: string[]): void {
  const padded = cells.map((cell, index) => cell.padStart(headings[index].length));
  console.log(`| ${[name.padEnd(nameWidth), ...padded].join(' | ')} |`);
}

console.log(`Medians of ${runs} visits, in milliseconds. A longest task of 0 means none over 50 ms.\n`);
printRow('program', headings);
printRow(
  '-'.repeat(nameWidth),
  headings.map(({ length }) => ':'.padStart(length, '-')),
);

const browser = await launchChromium();
try {
  for (const { file, question } of subjects) {
    const visits: Figures[] = [];
    while (visits.length < runs) {
      // A config folder of its own, or the draft of the last visit would be restored.
      const server = await startServer({
        appFolder,
        configFolder: mkdtempSync(join(folder, 'config-')),
        files: [file],
      });
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      try {
        visits.push(await visit(page, server.url, question));
      } finally {
        await page.close();
        await server.close();
      }
    }
    const cells = (Object.keys(COLUMNS) as (keyof Figures)[]).map((column) => {
      const values = visits.flatMap((figures) => figures[column]);
      return values.length > 0 ? median(values).toFixed(0) : '–';
    });
    printRow(basename(file), cells);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}

import type { Measurement } from './processes.ts';

export interface Result {
  name: string;
  whyl: Measurement;
  wasm: Measurement;
  /** Absent without native clingo. */
  native?: Measurement;
  phases: Record<string, number>;
  questions: Record<string, { milliseconds: number; cutShort: boolean }>;
}

const SYSTEMS = { whyl: 'Whyl', native: 'clingo', wasm: 'clingo-wasm' };
const figure = (value: number | undefined, decimals = 0) => (Number.isFinite(value) ? value.toFixed(decimals) : '–');

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** In Markdown, so that it can go into the docs as it is. */
function table(title: string, header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(4, ...[header, ...rows].map((row) => row[column].length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join(' | ')} |`;
  const rule = widths.map((width, column) => (column ? ':'.padStart(width, '-') : '-'.repeat(width)));
  return [title, '', ...[header, rule, ...rows].map(line), ''].join('\n');
}

export function timeTable(results: Result[], workloadCount: number): string {
  const ratios = (result: Result) =>
    [result.whyl, result.wasm].map(({ milliseconds }) => milliseconds / result.native?.milliseconds);
  const rows = results.map((result) => [
    result.name,
    ...Object.keys(SYSTEMS).map((system) => figure(result[system]?.milliseconds)),
    ...ratios(result).map((ratio) => figure(ratio, 2)),
  ]);
  if (workloadCount > 0) {
    const means = [0, 1].map((index) =>
      geometricMean(results.slice(0, workloadCount).map((result) => ratios(result)[index])),
    );
    rows.splice(workloadCount, 0, ['geometric mean', '', '', '', ...means.map((mean) => figure(mean, 2))]);
  }
  const header = ['', ...Object.values(SYSTEMS), 'Whyl / clingo', 'clingo-wasm / clingo'];
  return table('First model, whole process (ms)', header, rows);
}

export function memoryTable(results: Result[]): string {
  const rows = results.map((result) => [
    result.name,
    ...Object.keys(SYSTEMS).map((system) => figure(result[system]?.megabytes)),
    figure(result.whyl.megabytes / result.wasm.megabytes, 2),
  ]);
  return table('Peak memory (MB)', ['', ...Object.values(SYSTEMS), 'Whyl / clingo-wasm'], rows);
}

export function phaseTable(results: Result[]): string {
  const names = [...new Set(results.flatMap(({ phases }) => Object.keys(phases)))];
  const rows = results.map(({ name, phases }) => [name, ...names.map((phase) => figure(phases[phase]))]);
  return table('Whyl by phase (ms)', ['', ...names], rows);
}

export function questionTable(results: Result[]): string {
  const kinds = ['why', 'verdict', 'fix', 'conflict'];
  const cell = (time?: Result['questions'][string]) => `${time?.cutShort ? '>' : ''}${figure(time?.milliseconds)}`;
  const rows = results.map(({ name, questions }) => [name, ...kinds.map((kind) => cell(questions[kind]))]);
  return table('First answer once solved (ms; > marks a search that ran out of time)', ['', ...kinds], rows);
}

export function growthTable(scale: number, base: Result[], scaled: Omit<Result, 'phases' | 'questions'>[]): string {
  const columns = Object.entries({ milliseconds: 'time', megabytes: 'memory' }).flatMap(([unit, quantity]) =>
    Object.entries(SYSTEMS).map(([system, label]) => ({ unit, system, title: `${label} ${quantity}` })),
  );
  const rows = scaled.map((result, index) => [
    result.name,
    ...columns.map(({ system, unit }) => figure(result[system]?.[unit] / base[index][system]?.[unit], 1)),
  ]);
  return table(`Growth at ${scale} times the size`, ['', ...columns.map(({ title }) => title)], rows);
}

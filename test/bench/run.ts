/** The benchmark: Whyl, native clingo and clingo-wasm side by side. It measures the last build. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, program } from 'commander';
import { type Command, measure, median, run } from './processes.ts';
import { growthTable, memoryTable, phaseTable, questionTable, type Result, timeTable } from './report.ts';
import { workloads } from './workloads.ts';

interface Subject {
  name: string;
  lFile: string;
  aspFile: string;
  question?: string;
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

program
  .name('npm run bench --')
  .argument('[files...]', 'L files to measure after the workloads; clingo gets NAME.lp, or else the ground program')
  .option('--runs <count>', 'timed runs of each command', (text) => Math.ceil(positive(text)), 5)
  .option('--size <factor>', 'the size of the workloads', positive, 1)
  .option('--scale <factor>', 'also measure the growth to this many times that size', positive)
  .option('--only <names>', 'workloads to run, with commas between them, or "none"')
  .option('--patience <seconds>', 'the time allowed for a verdict, a fix or a conflict', positive, 20)
  .parse();
const options = program.opts();

const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const built = (name: string) => resolve(beside('../..'), process.env.WHYL_OUT ?? 'out', 'node', name);
const node = (...words: string[]): Command => ({ words: [process.execPath, ...words], found: [0], none: NaN });
const solve = (file: string, ...flags: string[]) => ({
  ...node(built('cli.js'), 'solve', file, '--models', '1', ...flags),
  none: 1,
});
const clingo = (...words: string[]): Command => ({ words, found: [10, 30], none: 20 });
const nativeVersion = spawnSync('clingo', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0];

const known = workloads(0.001).map(({ name }) => name);
const chosen: string[] = options.only === 'none' ? [] : (options.only?.split(',') ?? known);
if (!chosen.every((name) => known.includes(name))) program.error(`The workloads are ${known.join(', ')}.`);
if (!existsSync(built('cli.js'))) program.error('There is no build to measure. Run `npm run build` first.');

const folder = mkdtempSync(join(tmpdir(), 'whyl-bench-'));
const output = join(folder, 'output');

function writeWorkloads(size: number): Subject[] {
  return workloads(size)
    .filter(({ name }) => chosen.includes(name))
    .map(({ name, l, asp, question }) => {
      const [lFile, aspFile] = ['l', 'lp'].map((extension) => join(folder, `${name}-${size}.${extension}`));
      writeFileSync(lFile, l);
      writeFileSync(aspFile, asp);
      return { name, lFile, aspFile, question };
    });
}

/**
 * clingo gets the `.lp` file beside the L file, if there is one. If not, it gets Whyl's ground program as text, which
 * is a poor match for a large one: clingo reads ground text far more slowly than it grounds rules.
 */
function translate(file: string, index: number): Subject {
  const lFile = resolve(process.env.INIT_CWD ?? '.', file);
  const subject = { name: basename(file), lFile, aspFile: lFile.replace(/(\.l)?$/, '.lp') };
  if (existsSync(subject.aspFile)) return subject;
  const aspFile = join(folder, `given-${index}.lp`);
  run(node(built('cli.js'), 'ground', lFile, '--asp'), aspFile);
  return { ...subject, aspFile };
}

function compare({ name, lFile, aspFile }: Subject) {
  console.error(`Measuring ${basename(lFile)}`);
  const commands = [solve(lFile), clingo(process.execPath, beside('clingo-wasm.js'), aspFile)];
  if (nativeVersion) commands.push(clingo('clingo', '--models=1', aspFile));
  const measurements = measure(commands, options.runs, folder);
  if (new Set(measurements.map(({ hasModel }) => hasModel)).size > 1) {
    throw new Error(`Whyl and clingo disagree on whether ${name} has a model.`);
  }
  const [whyl, wasm, native] = measurements;
  return { name, whyl, wasm, native };
}

/** Each sample has a process of its own, so that every answer is a first one. */
function profile({ lFile, question }: Subject): Pick<Result, 'phases' | 'questions'> {
  const samples = (take: () => string) => Array.from({ length: Math.min(options.runs, 3) }, () => JSON.parse(take()));
  const byKey = (all, summarise) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, summarise(all.map((sample) => sample[key]))]));
  const phases = samples(() => run(solve(lFile, '--timings'), output).stderr.match(/^\{.*\}$/m)[0]);
  const questions = samples(() => {
    run(
      node(
        beside('questions.js'),
        built('library.js'),
        lFile,
        String(options.patience),
        ...(question ? [question] : []),
      ),
      output,
    );
    return readFileSync(output, 'utf8');
  });
  return {
    phases: byKey(phases, median),
    questions: byKey(questions, (times) => ({
      milliseconds: median(times.map(({ milliseconds }) => milliseconds)),
      cutShort: times.some(({ cutShort }) => cutShort),
    })),
  };
}

try {
  const subjects = [...writeWorkloads(options.size), ...program.args.map(translate)];
  const results: Result[] = subjects.map((subject) => ({ ...compare(subject), ...profile(subject) }));
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${nativeVersion ?? 'no native clingo'}`;
  console.log(`\n${machine}; medians of ${options.runs}\n`);
  const workloadCount = subjects.length - program.args.length;
  console.log(
    [timeTable(results, workloadCount), memoryTable(results), phaseTable(results), questionTable(results)].join('\n'),
  );
  if (options.scale) {
    console.log(growthTable(options.scale, results, writeWorkloads(options.size * options.scale).map(compare)));
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}

/** How soon questions are answered: through the library once a program is solved, and as whole commands. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, beside, built, exampleOf, node, type Subject, whyl, writeWorkloads } from '../bench.ts';
import { measure, median, run } from '../processes.ts';
import { figure, table } from '../table.ts';

/** The true atom and the false atom that a program is asked about. It may lack either. */
export interface Asked {
  holding?: string;
  failing?: string;
}

interface Sample extends Asked {
  times: Record<string, { milliseconds: number; cutShort: boolean }>;
}

const KINDS = {
  solve: 'first model',
  why: 'why',
  whyNot: 'why-not',
  word: 'forced or free',
  verdict: 'with its reasons',
  fix: 'fix',
  conflict: 'conflict',
};

const askedByFile = new Map<string, Asked>();

/** Has a process of its own, so that every answer is a first one. */
function ask({ name, lFile, question = '' }: Subject, { patience, folder }: Bench): Sample {
  console.error(`Asking about ${name}`);
  const output = join(folder, 'output');
  run(node(beside('questions.js'), built('library.js'), lFile, String(patience), question), output);
  const sample: Sample = JSON.parse(readFileSync(output, 'utf8'));
  askedByFile.set(lFile, sample);
  return sample;
}

export function atomsToAsk(subject: Subject, bench: Bench): Asked {
  return askedByFile.get(subject.lFile) ?? ask(subject, { ...bench, patience: 0 });
}

/** Samples are repeated only while that is quick. */
const SLOW_MILLISECONDS = 3_000;

export function questions(bench: Bench): string {
  const rows = [...writeWorkloads(bench), ...bench.given].map((subject) => {
    const started = performance.now();
    const samples = [ask(subject, bench)];
    const isQuick = performance.now() - started < SLOW_MILLISECONDS;
    while (isQuick && samples.length < Math.min(bench.runs, 3)) samples.push(ask(subject, bench));
    const timesOf = (kind: string) => samples.flatMap(({ times }) => times[kind] ?? []);
    const medianOf = (kind: string) => median(timesOf(kind).map(({ milliseconds }) => milliseconds));
    const cells = Object.keys(KINDS).map((kind) => {
      const mark = timesOf(kind).some(({ cutShort }) => cutShort) ? '>' : '';
      return mark + figure(medianOf(kind));
    });
    return [subject.name, ...cells, figure(medianOf('word') / medianOf('solve'), 2)];
  });
  const title = 'First answer of each kind (ms; > marks a search that was cut short)';
  return table(title, ['program', ...Object.values(KINDS), 'forced or free / first model'], rows);
}

/** Each must give an answer. */
function commandTable(title: string, calls: [label: string, words: string[]][], { runs, folder }: Bench): string {
  const rows = calls.map(([label, words]) => {
    console.error(`Running ${label}`);
    const [{ milliseconds, cpuMilliseconds, megabytes }] = measure([whyl(...words)], Math.min(runs, 3), folder);
    return [label, figure(milliseconds), figure(cpuMilliseconds), figure(megabytes)];
  });
  return table(title, ['command', 'ms', 'CPU ms', 'MB'], rows);
}

/** A derivation that fails, a proof that an atom is forced, and two conflicts. */
const EXAMPLES = [
  'infusion-pump.l:pump_is_safe',
  'allotments.l:grows(bruno,leeks)',
  'night-rota.l',
  'leader-election.l',
];

/** For some examples and each file given: `why` if it has an atom, and otherwise `conflict`. */
export function firstAnswers(bench: Bench): string {
  const calls = [...EXAMPLES.map(exampleOf), ...bench.given].map(({ name, lFile, question }): [string, string[]] =>
    question ? [`why ${name} ${question}`, ['why', lFile, question]] : [`conflict ${name}`, ['conflict', lFile]],
  );
  return commandTable('First answer, whole process', calls, bench);
}

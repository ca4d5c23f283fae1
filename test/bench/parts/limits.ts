/** Programs near the limits and past them. `--size` does not change them. */
import { type Bench, whyl, write } from '../bench.ts';
import { measure } from '../processes.ts';
import { figure, table } from '../table.ts';

const LIMIT_STATUS = 3;
const REFUSAL_RUNS = 3;

const routes = (stops: number, second: 'leg' | 'route', leg = 'leg') => `type stop = {1..${stops}}.
${leg}(stop A, stop B) if B = A + 1.
route(stop A, stop B) if leg(A, B).
route(stop A, stop C) if route(A, stop B) and ${second}(B, C).`;

function facts(megabytes: number): string {
  const lines: string[] = [];
  for (let length = 0; length < megabytes * 1e6; length += lines.at(-1).length + 1) {
    lines.push(`e(${lines.length}, ${lines.length % 9973}).`);
  }
  return lines.join('\n');
}

const TOO_LARGE: Record<string, () => string> = {
  'one rule with 1,000 million atoms': () => 'type n = {1..1000}. p(n X, n Y, n Z).',
  'a closure with 18 million atoms': () => routes(6000, 'leg'),
  'the same over choices': () => routes(6000, 'leg', 'maybe leg'),
  'a closure with 10,000 million derivations': () => routes(4000, 'route'),
  'a sum of three squares, tried in vain': () => 'type n = {1..1000}. p if n X * X + n Y * Y + n Z * Z = 7.',
  'the union of two types of 9 million functional terms': () => `type n = {1..3000}.
type f = f(X, Y) where X in n, Y in n. type g = g(X, Y) where X in n, Y in n.
type both = f + g. p(both X).`,
  '70 MB of facts': () => facts(70),
  '20 million statements': () => 'a.\n'.repeat(20e6),
};

function row(label: string, words: string[], status: number, { folder }: Bench, runs = 1): string[] {
  console.error(`Running ${label}`);
  const [{ milliseconds, cpuMilliseconds, megabytes }] = measure(
    [{ ...whyl(...words), found: [status] }],
    runs,
    folder,
  );
  return [label, figure(milliseconds / 1000, 1), figure(cpuMilliseconds / 1000, 1), figure(megabytes)];
}

export function large(bench: Bench): string {
  const derivations = write(bench, 'derivations.l', routes(775, 'route'));
  const rows = [
    row('solve 300,000 atoms with 77 million derivations', ['solve', derivations], 0, bench),
    row('explain the deepest of them', ['why', derivations, 'route(1,775)'], 0, bench),
    row('check 62 MB of facts', ['check', write(bench, 'facts.l', facts(62))], 0, bench),
  ];
  return table('Large programs', ['task', 's', 'CPU s', 'MB'], rows);
}

export function refusals(bench: Bench): string {
  const rows = Object.entries(TOO_LARGE).map(([label, text]) =>
    row(label, ['solve', write(bench, 'too-large.l', text())], LIMIT_STATUS, bench, REFUSAL_RUNS),
  );
  return table('Refusals', ['program', 's', 'CPU s', 'MB'], rows);
}

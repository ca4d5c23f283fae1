import { expect, it } from 'vitest';
import { gridText } from '../../src/cli/grid-text.ts';
import { json, whyl } from './whyl.ts';

const PAIRS = `type n = {1..3}. allowed(1, 2). allowed(3, 1).
maybe take(n A, n B) if allowed(A, B).
2 <= |{take(n A, n B)}| <= 2.
busy(n A) if take(A, some n).
`;
const GRID = '  take: A down, B across\n      1 2 3\n  1 | . x .\n  2 | . . .\n  3 | x . .';
const printed = (text: string, ...flags: string[]) =>
  whyl(text, 'solve', '-', ...flags)
    .stdout.replace('Model 1\n', '')
    .replace('\n\n1 model, and no other.\n', '');

it('prints what is chosen first and the facts last', () => {
  expect(printed(PAIRS)).toBe('  take(1,2)  take(3,1)\n  busy(1)  busy(3)\n  allowed(1,2)  allowed(3,1)');
});

it('prints each atom of a large model once, in order', () => {
  const text = 'type n = {1..45000}. p(n X) if X % 7 > 0. q(n X) if X < 3.';
  expect(printed(text).trim().split(/\s+/)).toEqual(json(text, 'solve').models[0]);
});

it('keeps to @show in text only, and to --show in JSON too', () => {
  const text = `${PAIRS}// @show busy`;
  expect(printed(text)).toBe('  busy(1)  busy(3)');
  expect(json(text, 'solve').models[0]).toHaveLength(6);
  expect(json(text, 'solve', '--show', 'take/2', '--show', 'busy').models).toEqual([
    ['busy(1)', 'busy(3)', 'take(1,2)', 'take(3,1)'],
  ]);
});

it('refuses to show a predicate that is not there', () => {
  expect(whyl(PAIRS, 'solve', '-', '--show', 'tak')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean `take`?'),
  });
});

it('draws a grid where --grid or @view asks for it', () => {
  expect(printed(PAIRS, '--grid')).toBe(GRID);
  expect(printed(`${PAIRS}// @view grid take(row, column)\n// @show take, busy`)).toBe(`${GRID}\n\n  busy(1)  busy(3)`);
});

it('puts the grid of @view into a report', () => {
  const { stdout } = whyl(`${PAIRS}// @view grid take(row, column)`, 'why', '-', 'take(3,1)', '--format', 'markdown');
  expect(stdout).toContain('| 3 | \\[✓\\] |  |  |');
});

it('puts into a report the network that the window would open on, if the answer is about it', () => {
  const text = `type hut = {a, b}. path(a, b). cold.
maybe lit(hut H). 1 <= |{lit(hut H)}| <= 1. not lit(hut H) if path(H, some hut).`;
  const report = (atom: string): string => whyl(text, 'why', '-', atom, '--format', 'markdown').stdout;
  expect(report('lit(b)')).toContain('| \\[b\\] | lit(b) |  |');
  expect(report('cold')).not.toContain('The picture');
});

it('cuts a grid that is too wide into bands', () => {
  const grid = {
    title: 'p',
    rows: { title: 'r', values: ['1'] },
    columns: { title: 'c', values: ['1', '2', '3'] },
    cells: new Map([[2, [{ atom: 'p(1,3,7)', label: '7', holds: true }]]]),
  };
  expect(gridText(grid, 9, false).split('\n').slice(1)).toEqual(['      1 2', '  1 | . .', '      3', '  1 | 7']);
});

import { expect, it } from 'vitest';
import { TermSet } from '../../../src/core/analysis/term-set.ts';

it.each([10, 120_000])('keeps %i terms in order, each once', (count) => {
  const terms = Array.from({ length: count }, (_, i) => 6 * (count - i) + 1);
  const set = new TermSet([...terms, ...terms]);
  expect(set.items).toEqual(terms);
  expect(terms.every((term) => set.has(term) && !set.has(term + 2) && !set.has(term - 2))).toBe(true);
  expect([set.has(-1), set.has(2 ** 30 + 1)]).toEqual([false, false]);
});

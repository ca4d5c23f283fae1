import { expect, test } from 'vitest';
import { ruleExcerpt } from '../../../src/renderer/workbench/rule-excerpt.ts';

test('an excerpt is one rule on one line, without its comments', () => {
  expect(ruleExcerpt('a. b if // See 5.1.\n  c /* p. 3 */ and d. e.', 3)).toBe('b if c and d.');
});

test('a long rule is marked as cut short', () => {
  expect(ruleExcerpt(`a if ${'b and '.repeat(100)}c.`, 0)).toMatch(/^a if b and .{100,160}…$/);
});

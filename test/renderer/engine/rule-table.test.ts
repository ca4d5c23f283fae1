import { expect, test } from 'vitest';
import type { RuleSummary } from '../../../src/core/api/types.ts';
import { packRules, ruleAt, ruleIndexAt } from '../../../src/renderer/engine/rule-table.ts';

const rules: RuleSummary[] = [
  { span: { start: 2, end: 4 }, line: 1, kind: 'fact', instances: 1 },
  { span: { start: 4, end: 9 }, line: 1, kind: 'count', instances: 70_000 },
];
const table = packRules(rules);

test('rules come out of the table as they went in', () => {
  expect([ruleAt(table, 0), ruleAt(table, 1)]).toEqual(rules);
});

test('the cursor is in a rule up to its end, and in the later of two that touch', () => {
  expect([1, 2, 4, 9, 10].map((offset) => ruleIndexAt(table, offset))).toEqual([undefined, 0, 1, 1, undefined]);
});

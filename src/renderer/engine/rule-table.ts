import type { RuleSummary } from '../../core/api/index.ts';
import type { Span } from '../../core/syntax/index.ts';

/** `RuleSummary`s in source order, packed: a file may have a million facts, and cloning so many objects is slow. */
export type RuleTable = Uint32Array;

export interface RuleState {
  span: Span;
  kind: RuleSummary['kind'];
  /** How many ground rules it has. */
  instances: number;
  /** How many of them have a true body in the model on show. Undefined if there is no model. */
  firing?: number;
  /** True for a constraint that the candidate on show breaks, and for any other on its line. */
  isBroken?: boolean;
}

const KINDS: RuleSummary['kind'][] = ['fact', 'derive', 'maybe', 'forbid', 'count'];
const WIDTH = 5;

export function packRules(rules: RuleSummary[]): RuleTable {
  const table = new Uint32Array(rules.length * WIDTH);
  rules.forEach(({ span, line, kind, instances }, index) => {
    table.set([span.start, span.end, line, KINDS.indexOf(kind), instances], index * WIDTH);
  });
  return table;
}

export function ruleCount(table: RuleTable): number {
  return table.length / WIDTH;
}

export function ruleAt(table: RuleTable, index: number): RuleSummary {
  const [start, end, line, kind, instances] = table.subarray(index * WIDTH, (index + 1) * WIDTH);
  return { span: { start, end }, line, kind: KINDS[kind], instances };
}

/** The index of the first rule that ends at or after the offset, or the number of rules if none does. */
export function firstRuleFrom(table: RuleTable, offset: number): number {
  let low = 0;
  let high = ruleCount(table);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (table[middle * WIDTH + 1] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the rule that holds the offset or ends just before it. Of two that touch there, the later. */
export function ruleIndexAt(table: RuleTable, offset: number): number | undefined {
  const first = firstRuleFrom(table, offset);
  return [first + 1, first].find((index) => index < ruleCount(table) && table[index * WIDTH] <= offset);
}

import { ruleAt, ruleCount, type RuleTable } from '../engine/rule-table.ts';

export interface RuleShares {
  /** Indexes into the table: the rules that are not facts, the one with the most instances first. */
  rules: number[];
  /** Facts are counted together, since each is one ground rule. */
  facts: number;
}

export function ruleShares(table: RuleTable): RuleShares {
  const instances = new Uint32Array(ruleCount(table));
  const rules: number[] = [];
  let facts = 0;
  for (let index = 0; index < instances.length; index += 1) {
    const rule = ruleAt(table, index);
    instances[index] = rule.instances;
    if (rule.kind === 'fact') facts += rule.instances;
    else rules.push(index);
  }
  return { rules: rules.sort((a, b) => instances[b] - instances[a]), facts };
}

export function percentage(part: number, whole: number): string {
  if (part === 0) return '0%';
  const percent = (100 * part) / whole;
  if (percent < 1) return '<1%';
  return percent > 99 && part < whole ? '>99%' : `${Math.round(percent)}%`;
}

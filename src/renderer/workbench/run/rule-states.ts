import { firstRuleFrom, ruleAt, ruleCount, type RuleState, type RuleTable } from '../../engine/rule-table.ts';
import { offsetBefore, spanAfter, type EditTrail } from './edit-trail.ts';

/** What is known of the rules in the model or the candidate on show. */
export interface RuleOutcomes {
  firing: Uint32Array;
  brokenLines: readonly number[];
}

/** The solved rules that overlap a range of the current text, with their spans moved to that text. */
export function ruleStates(
  table: RuleTable,
  trail: EditTrail,
  from: number,
  to: number,
  outcomes?: RuleOutcomes,
): RuleState[] {
  const found: RuleState[] = [];
  for (let index = firstRuleFrom(table, offsetBefore(trail, from).offset); index < ruleCount(table); index++) {
    const { span: solvedSpan, line, kind, instances } = ruleAt(table, index);
    const span = spanAfter(trail, solvedSpan);
    if (span && span.start > to) break;
    const isBroken = outcomes?.brokenLines.includes(line) && (kind === 'forbid' || kind === 'count');
    if (span && span.end >= from) found.push({ span, kind, instances, firing: outcomes?.firing[index], isBroken });
  }
  return found;
}

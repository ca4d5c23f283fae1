import type { Lit } from '../workbench/selection.svelte.ts';
import type { TreeLine } from './tree-lines.ts';

/**
 * What a line lights in the source: for an atom, the rule or fact that gives it; for anything else, and for an atom that
 * no rule gives, the nearest place that mentions it.
 */
export function litBy(lines: readonly TreeLine[], index: number): Lit | undefined {
  for (let at: number | undefined = index; at !== undefined; at = lines[at].parent) {
    const { row, rule, node } = lines[at];
    if (node?.span) return { span: node.span, rows: node.rows };
    const { span } = rule ?? row;
    // A pin has no place in the source.
    if (span && span.end > span.start) return { span, rows: [rule ?? row] };
  }
  return undefined;
}

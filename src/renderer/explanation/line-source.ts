import type { Lit } from '../workbench/selection.svelte.ts';
import type { TreeLine } from './tree-lines.ts';

/**
 * What a line lights in the source: for an atom, the rule or fact that gives it; for anything else, and for an atom that
 * no rule gives, the nearest place that mentions it.
 */
export function litBy(lines: readonly TreeLine[], index: number): Lit | undefined {
  for (let at: number | undefined = index; at !== undefined; at = lines[at].parent) {
    const { row, node } = lines[at];
    if (node?.span) return { span: node.span, rows: node.rows };
    if (row.span) return { span: row.span, rows: [row] };
  }
  return undefined;
}

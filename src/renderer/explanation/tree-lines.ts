import { cycleReference, type Reference } from '../../core/api/outline.ts';
import type { ExplanationNode, Nodes, Row } from '../../core/api/types.ts';

/** One visible line of a tree. Lines refer to each other by index. */
export interface TreeLine {
  /** Says where the row is under its atom, so it stays short however deep the line is. */
  key: string;
  row: Row;
  /** From 1. */
  level: number;
  /** Less than the level, since the rows of a node's only rule are not indented under it. */
  indent: number;
  parent?: number;
  position: number;
  siblings: number;
  node?: ExplanationNode;
  /** True for an atom whose node is still to be fetched. */
  pending?: boolean;
  /** Undefined if the line has nothing to unfold. */
  expanded?: boolean;
  reference?: { kind: Reference; line: number };
}

export interface Unfolded {
  atoms: ReadonlySet<string>;
  foldedGroups: ReadonlySet<string>;
}

interface Frame {
  rows: readonly Row[];
  next: number;
  prefix: string;
  indent: number;
  parent?: number;
  /** The atom whose node these rows are. */
  atom?: string;
}

/**
 * The lines on show, depth first. An atom unfolds only at its first line and later ones refer back to it, so there are
 * never more lines than the nodes have rows. Without `nodes`, atoms do not unfold.
 */
export function treeLines(start: readonly Row[], nodes: Nodes | undefined, unfolded: Unfolded): TreeLine[] {
  const lines: TreeLine[] = [];
  const firstLine = new Map<string, number>();
  /** For each atom being explained, how many true atoms were open before it. */
  const path = new Map<string, number>();
  let trueAtoms = 0;
  const stack: Frame[] = [{ rows: start, next: 0, prefix: '', indent: 0 }];

  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const row = frame.rows.at(frame.next++);
    if (!row) {
      stack.pop();
      if (frame.atom === undefined) continue;
      trueAtoms = path.get(frame.atom) ?? 0;
      path.delete(frame.atom);
      continue;
    }
    const { indent, parent, next: position } = frame;
    const key = `${frame.prefix}/${position}`;
    const line: TreeLine = { key, row, level: stack.length, indent, parent, position, siblings: frame.rows.length };
    const index = lines.push(line) - 1;

    if (row.children?.length) {
      const onlyRule = row.kind === 'rule' && frame.atom !== undefined && frame.rows.length === 1;
      if (!onlyRule) line.expanded = !unfolded.foldedGroups.has(key);
      if (line.expanded === false) continue;
      stack.push({ rows: row.children, next: 0, prefix: key, indent: indent + (onlyRule ? 0 : 1), parent: index });
    } else if (row.kind === 'atom' && !row.children && nodes) {
      const { atom } = row;
      const node = (line.node = Object.hasOwn(nodes, atom) ? nodes[atom] : undefined);
      line.pending = !node;
      if (!node || node.rows.length === 0) continue;
      const first = firstLine.get(atom);
      if (first !== undefined) {
        const before = path.get(atom);
        line.reference = { kind: before === undefined ? 'above' : cycleReference([trueAtoms > before]), line: first };
        continue;
      }
      firstLine.set(atom, index);
      line.expanded = unfolded.atoms.has(atom);
      if (!line.expanded) continue;
      path.set(atom, trueAtoms);
      if (node.holds) trueAtoms += 1;
      stack.push({ rows: node.rows, next: 0, prefix: atom, indent: indent + 1, parent: index, atom });
    }
  }
  return lines;
}

/** Marks the bracket at the cursor and its partner. It asks the tree, so brackets in comments do not count. */
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Node } from 'web-tree-sitter';
import { treeOf } from './syntax.ts';

const PARTNERS: Record<string, string> = { '(': ')', ')': '(', '{': '}', '}': '{' };
/** A partner is among the first or last few children, and a list of members between them may be very long. */
const CHILDREN_SEARCHED = 12;

const matching = Decoration.mark({ class: 'cm-matchingBracket' });

function partnerOf({ type, parent }: Node): Node | undefined {
  if (!parent || parent.isError) return undefined;
  for (let step = 0; step < Math.min(parent.childCount, CHILDREN_SEARCHED); step++) {
    const child = parent.child('({'.includes(type) ? parent.childCount - 1 - step : step);
    if (child?.type === PARTNERS[type] && !child.isMissing) return child;
  }
  return undefined;
}

function matchAtCursor(view: EditorView): DecorationSet {
  const { head, empty } = view.state.selection.main;
  const tree = treeOf(view);
  for (const offset of empty && tree?.parsed ? [head - 1, head] : []) {
    if (offset < 0 || !Object.hasOwn(PARTNERS, view.state.sliceDoc(offset, offset + 1))) continue;
    const bracket = tree?.nodeAt(offset);
    const partner = bracket && Object.hasOwn(PARTNERS, bracket.type) ? partnerOf(bracket) : undefined;
    if (!partner) continue;
    const marks = [offset, partner.startIndex].map((start) => matching.range(start, start + 1));
    return Decoration.set(marks, true);
  }
  return Decoration.none;
}

export const bracketMatching = EditorView.decorations.of(matchAtCursor);

/** Keeps the editor's tree up to date, and colours what is in view. */
import { StateEffect } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { toastError } from '../ui/toasts.svelte.ts';
import { coloursOf } from './colours.ts';
import { type Grammar, loadGrammar } from './grammar.ts';
import { IncrementalTree, pointAt } from './incremental-tree.ts';

const SLICE_MILLISECONDS = 10;
/** A tree takes about a hundred times the memory of its text, so a longer text goes without colours. */
const MAX_LENGTH = 8_000_000;

/**
 * Even an incremental parse of a longer text takes several slices, in which the edit's results would have to wait. So it
 * starts after a pause. Until then the colours are those of the old tree.
 */
const LONG_TEXT = { length: 50_000, pause: 150 };
/** A longer line goes without colours. The editor draws thousands of its characters, and each colour is an element. */
const MAX_LINE_LENGTH = 10_000;

const parseFinished = StateEffect.define();

export function treeChanged(update: ViewUpdate): boolean {
  return update.docChanged || update.transactions.some(({ effects }) => effects.some((each) => each.is(parseFinished)));
}

/** What is in view, without the lines that are too long. */
function rangesToColour({ state, visibleRanges }: EditorView): { from: number; to: number }[] {
  return visibleRanges.flatMap(({ from, to }) => {
    const ranges = [{ from, to }];
    const [first, last] = [state.doc.lineAt(from), state.doc.lineAt(to)];
    for (let number = first.number; number <= last.number; number++) {
      const line = state.doc.line(number);
      if (line.length <= MAX_LINE_LENGTH) continue;
      ranges[ranges.length - 1].to = line.from;
      ranges.push({ from: line.to, to });
    }
    return ranges.filter((range) => range.from < range.to);
  });
}

class Syntax {
  tree?: IncrementalTree;
  decorations = Decoration.none;
  private grammar?: Grammar;
  private timer?: ReturnType<typeof setTimeout>;
  private destroyed = false;

  constructor(private readonly view: EditorView) {
    loadGrammar().then((grammar) => {
      this.grammar = grammar;
      if (!this.destroyed) this.parseInBackground();
    }, toastError);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged && this.grammar) {
      if (update.state.doc.length > MAX_LENGTH) this.dropTree();
      this.tree?.edit(update.changes, update.state.doc);
      const isLong = update.state.doc.length > LONG_TEXT.length;
      if (!isLong) this.tree?.parseFor(SLICE_MILLISECONDS);
      if (!this.tree?.parsed) this.scheduleSlice(isLong ? LONG_TEXT.pause : 0);
    }
    if (treeChanged(update) || update.viewportChanged) this.decorations = this.colours();
  }

  destroy(): void {
    this.destroyed = true;
    this.dropTree();
  }

  private dropTree(): void {
    clearTimeout(this.timer);
    this.tree?.delete();
    this.tree = undefined;
  }

  private scheduleSlice(delay = 0): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.parseInBackground(), delay);
  }

  private parseInBackground(): void {
    const { doc } = this.view.state;
    if (!this.grammar || doc.length > MAX_LENGTH) return;
    this.tree ??= new IncrementalTree(this.grammar.language, doc);
    this.tree.parseFor(SLICE_MILLISECONDS);
    if (this.tree.parsed) this.view.dispatch({ effects: parseFinished.of(null) });
    else this.scheduleSlice();
  }

  private colours(): DecorationSet {
    const root = this.tree?.tree?.rootNode;
    if (!root || !this.grammar) return Decoration.none;
    const { doc } = this.view.state;
    const deadline = performance.now() + 3 * SLICE_MILLISECONDS;
    const progressCallback = (): boolean => performance.now() > deadline;
    const { highlights } = this.grammar;
    const captures = rangesToColour(this.view).flatMap(({ from, to }) => {
      const range = { startPosition: pointAt(doc, from), endPosition: pointAt(doc, to) };
      return highlights.captures(root, { ...range, progressCallback });
    });
    const marks = coloursOf(captures, (from, to) => doc.sliceString(from, to)).flatMap(({ start, end, className }) => {
      const to = Math.min(end, doc.length);
      return start < to ? [Decoration.mark({ class: className }).range(start, to)] : [];
    });
    return Decoration.set(marks, true);
  }
}

export const syntax = ViewPlugin.fromClass(Syntax, { decorations: (plugin) => plugin.decorations });

export function treeOf(view: EditorView): IncrementalTree | undefined {
  return view.plugin(syntax)?.tree;
}

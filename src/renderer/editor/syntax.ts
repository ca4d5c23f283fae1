/** Keeps the editor's tree up to date, and colours what is in view. */
import { StateEffect } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { QueryCapture } from 'web-tree-sitter';
import { toastError } from '../ui/toasts.svelte.ts';
import { type Grammar, loadGrammar } from './grammar.ts';
import { IncrementalTree, pointAt } from './incremental-tree.ts';

const SLICE_MILLISECONDS = 10;
/** A tree takes about a hundred times the memory of its text, so a longer text goes without colours. */
const MAX_LENGTH = 8_000_000;

const parseFinished = StateEffect.define();

export function treeChanged(update: ViewUpdate): boolean {
  return update.docChanged || update.transactions.some(({ effects }) => effects.some((each) => each.is(parseFinished)));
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
      this.tree?.parseFor(SLICE_MILLISECONDS);
      if (!this.tree?.parsed) this.scheduleSlice();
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

  private scheduleSlice(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.parseInBackground());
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
    const winners = new Map<number, QueryCapture>();
    for (const { from, to } of this.view.visibleRanges) {
      const range = { startPosition: pointAt(doc, from), endPosition: pointAt(doc, to) };
      for (const capture of this.grammar.highlights.captures(root, { ...range, progressCallback })) {
        const rival = winners.get(capture.node.startIndex);
        if (!rival || rival.patternIndex < capture.patternIndex) winners.set(capture.node.startIndex, capture);
      }
    }
    const marks = [...winners.values()].flatMap(({ name, node }) => {
      const end = Math.min(node.endIndex, doc.length);
      const mark = Decoration.mark({ class: `syntax-${name.split('.')[0]}` });
      return node.startIndex < end ? [mark.range(node.startIndex, end)] : [];
    });
    return Decoration.set(marks, true);
  }
}

export const syntax = ViewPlugin.fromClass(Syntax, { decorations: (plugin) => plugin.decorations });

export function treeOf(view: EditorView): IncrementalTree | undefined {
  return view.plugin(syntax)?.tree;
}

import { isolateHistory } from '@codemirror/commands';
import { Compartment, type StateEffect, Text } from '@codemirror/state';
import { EditorView, tooltips, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../core/syntax/ast.ts';
import type { Diagnostic, TextEdit } from '../../core/syntax/diagnostic.ts';
import { toast } from '../ui/toasts.svelte.ts';
import type { Workbench } from '../workbench/workbench.svelte.ts';
import { basics } from './basics.ts';
import { bracketMatching } from './brackets.ts';
import { completion } from './completion.ts';
import { hoverCards } from './hover.ts';
import { overlays } from './overlays.ts';
import { ruleGutter } from './rule-gutter.ts';
import { switchLine } from './rule-switches.ts';
import { switchedOff, switchedOffRules } from './switched-off.ts';
import { syntax, treeChanged } from './syntax.ts';
import { differenceOf } from './text-difference.ts';

export interface Places {
  /** Backticks mark program text. */
  title: string;
  spans: Span[];
}

/** One document's editor. It outlives its pane, so that a tab keeps its history, selection and place. */
export class SourceEditor {
  readonly view: EditorView;
  text = $state.raw(Text.empty);
  visibleRanges = $state.raw<readonly { from: number; to: number }[]>([]);
  /** The result of the last search for uses or definitions. It follows edits. */
  places = $state.raw<Places>();
  edited = false;
  /** The last `Workbench.revealCount` that was scrolled to. */
  revealed = 0;
  /** Where the view was scrolled to when it was last on screen. */
  scroll?: StateEffect<unknown>;
  private readonly wrapping = new Compartment();

  constructor(
    readonly workbench: Workbench,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({
      doc: workbench.text,
      extensions: [
        [basics, syntax, bracketMatching, overlays, switchedOff, this.wrapping.of([])],
        [completion(workbench), hoverCards(workbench), ruleGutter((line) => switchLine(this, line))],
        tooltips({ position: 'fixed' }),
        EditorView.updateListener.of((update) => this.follow(update)),
      ],
    });
    this.text = this.view.state.doc;
    workbench.onEdit = (edits) => this.apply(edits);
  }

  /** Makes the edits as one step of the history, and shows the first. */
  apply(edits: readonly TextEdit[], { reveal = true } = {}): void {
    const changes = this.view.state.changes(
      edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    );
    if (changes.empty) return;
    const selection = reveal ? { anchor: changes.mapPos(edits[0].end, 1) } : undefined;
    this.view.dispatch({ changes, selection, scrollIntoView: reveal, annotations: isolateHistory.of('full') });
  }

  /** Can be undone. The cursor and the marks stay where the text around them is the same. */
  replaceText(text: string): void {
    this.apply([differenceOf(this.workbench.text, text)], { reveal: false });
  }

  repair({ repair }: Diagnostic): void {
    const { diagnosedText, text } = this.workbench;
    if (diagnosedText !== text) return toast('The text has changed since this problem was found.');
    if (repair) this.apply(repair.edits);
    this.view.focus();
  }

  select(span: Span, { focus = true } = {}): void {
    const [anchor, head] = [span.start, span.end].map((offset) => Math.min(offset, this.text.length));
    this.view.dispatch({ selection: { anchor, head } });
    this.reveal({ start: anchor, end: head });
    if (focus) this.view.focus();
  }

  /** Scrolls only if the span is not wholly in view, and then puts it in the upper part of the pane. */
  reveal({ start, end }: Span): void {
    const { view } = this;
    if (end > this.text.length) return;
    const { scrollTop, clientHeight } = view.scrollDOM;
    const [top, bottom] = [view.lineBlockAt(start).top, view.lineBlockAt(end).bottom + view.documentPadding.top];
    const inView = top >= scrollTop && bottom <= scrollTop + clientHeight;
    const yMargin = inView ? 0 : Math.max(view.defaultLineHeight, (clientHeight - (bottom - top)) / 3);
    view.dispatch({
      effects: EditorView.scrollIntoView(start, { y: inView ? 'nearest' : 'start', yMargin, xMargin: 80 }),
    });
  }

  setWrapping(wrap: boolean): void {
    this.view.dispatch({ effects: this.wrapping.reconfigure(wrap ? EditorView.lineWrapping : []) });
  }

  private follow(update: ViewUpdate): void {
    const { workbench, view } = this;
    if (update.docChanged || (treeChanged(update) && view.dom.isConnected)) {
      const disabled = switchedOffRules(view).map(({ start }) => start);
      if (update.docChanged) workbench.setText(update.state.doc.toString(), disabled);
      if (String(disabled) !== String(workbench.disabled)) workbench.whatIf.setDisabled(disabled);
    }
    if (update.docChanged) {
      this.text = update.state.doc;
      this.edited = true;
      const moved = ({ start, end }: Span): Span => ({
        start: update.changes.mapPos(start),
        end: update.changes.mapPos(end, 1),
      });
      if (this.places) this.places = { ...this.places, spans: this.places.spans.map(moved) };
      this.onEdit();
    }
    if (update.selectionSet || update.docChanged) workbench.cursor = update.state.selection.main.head;
    // Drawing the gutter is an update too, so ranges that are the same must not count as a change.
    if (update.docChanged || JSON.stringify(view.visibleRanges) !== JSON.stringify(this.visibleRanges)) {
      this.visibleRanges = view.visibleRanges;
    }
  }
}

import type { Explanation, Fix, Page } from '../../core/api/index.ts';
import type { Span } from '../../core/syntax/index.ts';
import type { Diagnostic, TextEdit } from '../../core/support/index.ts';
import type { Host, Settings } from '../../shared/host.ts';
import type { AtomTruth, ModelView, Opening, PredicateTruth, Solved } from '../engine/protocol.ts';
import type { RuleState } from '../engine/rule-table.ts';
import { poolOf } from '../engine/worker-pool.ts';
import { Answers } from './answers/answers.svelte.ts';
import { Browsing } from './browsing.svelte.ts';
import { CarriedOver } from './carried-over.ts';
import { NO_MARKS, type Marks } from './marks.ts';
import { Parts, type AnySearch, type WorkbenchPart } from './parts.svelte.ts';
import type { Rename } from './rename.ts';
import type { AssistCall } from './run/results-worker.ts';
import type { Results } from './run/results.ts';
import { Runner } from './run/runner.svelte.ts';
import { Selection, type Highlight } from './selection.svelte.ts';
import { measureUntilPainted } from './timing.ts';
import { WhatIf } from './what-if.svelte.ts';

export type { AtomTruth, Highlight, ModelView, PredicateTruth, RuleState };
export type AnswerTab = 'why' | 'graph' | 'ground' | 'audit';

export interface WorkbenchOptions {
  host: Host;
  text: string;
  fileName: string;
  solver?: Pick<Settings, 'solver' | 'threads'>;
}

/**
 * All that the panes know about one document. Every field and getter is reactive, and is replaced, never mutated.
 * Offsets that go in or out are in the current text, unless a member says that they are in the solved text.
 */
export class Workbench {
  readonly host: Host;
  /** Names exports. */
  fileName = $state('');
  /** What the document's file holds now, if it has one. `sha256` is of the file's bytes. */
  savedFile?: { text: string; sha256?: string };
  tab = $state<AnswerTab>('why');
  /** The fix whose edits the editor should show without making them. Any edit clears it. */
  preview = $state.raw<Fix>();
  /** Set by the editor: makes the edits as one undoable change. */
  onEdit?: (edits: TextEdit[]) => void;

  readonly runner: Runner;
  readonly whatIf: WhatIf;
  readonly selection: Selection;
  readonly answers: Answers;
  readonly browsing = new Browsing();
  private readonly parts = new Parts<Workbench>();
  private readonly carried = new CarriedOver();

  /** Starts solving at once. Call `dispose` when the document closes. */
  constructor({ host, text, fileName, solver }: WorkbenchOptions) {
    this.host = host;
    this.fileName = fileName;
    this.whatIf = new WhatIf(() => this.runner.run());
    const choice = { solver: solver?.solver ?? 'wasm', threads: solver?.threads ?? 1 };
    this.runner = new Runner(poolOf(host), text, choice, {
      options: () => this.whatIf.options,
      focus: () => this.carried.applyTo(this.answers.focus),
      choices: () => this.answers.models.choices?.map((atom) => this.carried.renamed(atom)),
      onResults: (solved) => this.adopt(solved),
      onShow: () => this.answers.onShow,
      onRelayout: (opening) => this.relayout(opening),
    });
    this.selection = new Selection(this.runner, () => this.model?.id);
    this.answers = new Answers(this.runner, this.selection);
    this.runner.run();
  }

  /** This document's one instance of a feature's state. */
  part<Part extends object>(Kind: new (workbench: Workbench) => Part & WorkbenchPart): Part {
    return this.parts.get(Kind, this);
  }

  private adopt(solved: Solved | undefined): void {
    this.preview = undefined;
    for (const rename of this.carried.take()) {
      for (const part of [this.answers, this.selection, this.browsing, ...this.parts.all]) part.rename?.(rename);
    }
    this.answers.adopt(solved);
    for (const part of this.parts.all) part.resultsChanged?.();
  }

  private relayout(opening: Opening): void {
    this.answers.relayout(opening);
    for (const part of this.parts.all) {
      if (part.layoutChanged) part.layoutChanged();
      else part.resultsChanged?.();
    }
  }

  private get searches(): AnySearch[] {
    return [...this.answers.searches, ...this.parts.all.flatMap((part) => part.searches ?? [])];
  }

  get text(): string {
    return this.runner.text;
  }

  /** Call at each edit; it is debounced here. `disabled` is where the switched-off rules start after the edit. */
  setText(text: string, disabled?: number[]): void {
    if (text === this.text) return;
    if (disabled) this.whatIf.disabled = disabled;
    this.preview = undefined;
    this.runner.setText(text);
  }

  /** Call with the edit that renames something, and with the one that undoes it. */
  rename(rename: Rename): void {
    this.whatIf.rename(rename);
    this.carried.add(rename);
  }

  /** The editor's cursor, or the place last revealed. The Ground rules pane follows it. */
  get cursor(): number {
    return this.selection.cursor;
  }

  set cursor(offset: number) {
    this.selection.cursor = offset;
  }

  /** Their offsets are in `diagnosedText`, which trails `text` by a moment. */
  get diagnostics(): Diagnostic[] {
    return this.runner.diagnostics;
  }

  get diagnosedText(): string {
    return this.runner.diagnosedText;
  }

  /** True if the results on show are those of an earlier text, and the new ones are not just about to come. */
  get stale(): boolean {
    return this.runner.stale;
  }

  /** True while there is something for `stop` to stop. */
  get busy(): boolean {
    return this.runner.state === 'working' || this.searches.some((search) => search.running);
  }

  /** The model on show. Undefined before the first result, and if there is no model. */
  get model(): ModelView | undefined {
    return this.answers.model;
  }

  /** Moves to the next (1) or previous (-1) model, and searches for it if need be. */
  stepModel(step: 1 | -1): void {
    void this.answers.stepModel(step);
  }

  /** The explanation of the atom asked about, with the nodes fetched so far. Its spans are in the solved text. */
  get explanation(): Explanation | undefined {
    return this.answers.explanation;
  }

  /** Fetches the nodes of these atoms into `explanation`, if they are not there yet. */
  async loadNodes(atoms: string[]): Promise<void> {
    await this.answers.store?.load(atoms);
  }

  /** Explains a ground atom and selects it. It shows the Why tab, unless `keepTab` is set. */
  ask(atom: string, { keepTab = false } = {}): Promise<void> {
    if (!keepTab) this.tab = 'why';
    return this.answers.ask(atom);
  }

  /** Asks about the atom written at this offset (its first instance). Resolves to false if there is none. */
  async askAt(offset: number): Promise<boolean> {
    const first = (await this.atomsAt(offset, 1))?.items[0];
    if (first) await this.ask(first.atom);
    return first !== undefined;
  }

  get selectedAtom(): string | undefined {
    return this.selection.atom;
  }

  /** `name/arity`: that of the selected atom, or the one selected for itself. */
  get selectedPredicate(): string | undefined {
    return this.selection.predicate;
  }

  /** The atoms that the selected line or step marks. With none selected, they are those of the conflict on show. */
  get marks(): Marks {
    return this.selection.marks ?? this.answers.conflicts.marks ?? NO_MARKS;
  }

  /** Selects an atom of `explanation` and reveals its rule, without changing the question. */
  selectAtom(atom: string): void {
    void this.answers.select(atom);
  }

  /** Selects a predicate, explains one of its atoms, and keeps the tab. `span`, in the solved text, is revealed. */
  selectPredicate(predicate: string, span?: Span): void {
    void this.answers.askAboutPredicate(predicate, span);
  }

  /** Lights and reveals a rule, or any other span of the solved text. */
  selectSpan(span: Span): void {
    this.selection.light({ span }, true);
  }

  /** What the editor lights. It scrolls there only when `revealCount` grows. */
  get highlight(): Highlight | undefined {
    return this.selection.highlight;
  }

  get revealCount(): number {
    return this.selection.revealCount;
  }

  /** The rules that overlap a range, with how many instances fire in the model. Ask for the viewport only. */
  rulesBetween(from: number, to: number): RuleState[] {
    const { model } = this;
    const broken = this.answers.conflicts.current?.candidate?.broken ?? [];
    const brokenLines = broken.map(({ line }) => line);
    return this.runner.rulesBetween(from, to, model && { firing: model.firing, brokenLines });
  }

  /** Where each switched-off rule starts. The editor maps these through edits, and hands them to `setText`. */
  get disabled(): number[] {
    return this.whatIf.disabled;
  }

  /** Switches the rule or fact that starts at this offset off, or on again. */
  toggleRule(start: number): void {
    this.whatIf.toggleRule(start);
  }

  /** Switches off exactly the rules that start at these offsets. */
  setDisabled(starts: number[]): void {
    this.whatIf.setDisabled(starts);
  }

  /** Calls the editor's services on the current text. Resolves to undefined if the text changed meanwhile. */
  assist<Result>(call: AssistCall<Result>): Promise<Result | undefined> {
    return this.runner.assist(call);
  }

  /** The instances, in the model on show, of the atom written at this offset, true ones first. */
  async atomsAt(offset: number, limit: number): Promise<Page<AtomTruth> | undefined> {
    const model = this.model?.id;
    const solvedOffset = this.runner.toSolved(offset);
    if (model === undefined || solvedOffset === undefined) return undefined;
    return this.runner.query((engine) => engine.atoms.writtenAt(model, solvedOffset, limit));
  }

  /** A new object for each text that is solved, or that the results follow. */
  get results(): Results | undefined {
    return this.runner.results;
  }

  /** The `DependencyGraph` of the solved text as JSON, which crosses the window's thread at no cost. */
  graphJson(): Promise<string | undefined> {
    return this.runner.query((engine) => engine.program.graphJson());
  }

  /** Makes the edits, and opens a model in which they work. Does nothing if the text has changed since it was solved. */
  applyFix(fix: Fix, aim?: AtomTruth): void {
    this.preview = undefined;
    if (this.runner.results?.text !== this.text) return;
    this.onEdit?.(fix.edits);
    this.carried.wanted = aim && { atom: aim.atom, holds: aim.holds };
  }

  /** Asks where to save an export. `suffix`, such as `-graph.svg`, follows the document's name. Never rejects. */
  async exportFile(suffix: string, content: string | Uint8Array): Promise<void> {
    const name = this.fileName.replace(/\.l$/i, '') + suffix;
    try {
      await this.host.exportFile(name, typeof content === 'string' ? new TextEncoder().encode(content) : content);
    } catch (error) {
      this.runner.notice = `Could not export ${name}. ${error instanceof Error ? error.message : String(error)}`;
    }
  }

  setSolver(solver: Pick<Settings, 'solver' | 'threads'>): void {
    this.runner.setSolver(solver);
  }

  /** Solves the current text again, as after Stop. */
  run(): void {
    this.runner.run();
  }

  stop(): void {
    measureUntilPainted('whyl:stop', performance.now());
    for (const search of this.searches) search.cancel();
    void this.runner.stop();
  }

  dispose(): void {
    for (const search of this.searches) search.cancel();
    this.runner.dispose();
  }
}

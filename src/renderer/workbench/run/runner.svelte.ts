import { optionsInUse, type Control, type Options, type Progress } from '../../../core/api/index.ts';
import { changeBetween, WhylError, type Diagnostic } from '../../../core/support/index.ts';
import type { Span } from '../../../core/syntax/index.ts';
import { WorkerEnded, type SolverChoice, type Work } from '../../engine/engine-worker.ts';
import type { Constant, Focus, Opening, Solved } from '../../engine/protocol.ts';
import { ruleCount, type RuleState } from '../../engine/rule-table.ts';
import type { Workers } from '../../engine/worker-pool.ts';
import { offsetBefore, spanAfter, type EditTrail } from './edit-trail.ts';
import { failureMessage } from './failure.ts';
import { ResultsWorker, type AssistCall } from './results-worker.ts';
import type { Results } from './results.ts';
import { ruleStates, type RuleOutcomes } from './rule-states.ts';
import { isSameProgram, type Input } from './same-program.ts';
import { measureUntilPainted } from '../timing.ts';

export type RunState = 'working' | 'done' | 'invalid' | 'stopped' | 'failed';

export interface RunnerHooks {
  options(): Options;
  focus(): Focus;
  /** Those of the last model on show, which stays on show if it can. */
  choices(): string[] | undefined;
  /** Undefined if the results have been dropped, or lost with their worker. */
  onResults(solved: Solved | undefined): void;
  /** What to open again after an edit of comments or spacing. With no focus, nothing is explained. */
  onShow(): { model?: number; focus?: Focus };
  /** The results have followed such an edit. */
  onRelayout(opening: Opening): void;
}

const DEBOUNCE_MILLISECONDS = { least: 20, most: 250 };
/** Work that ends sooner shows no progress and marks nothing as stale, so that typing does not flicker. */
const PATIENCE_MILLISECONDS = 300;
/** After Stop, how long the worker that holds the results has to respond before it is ended. */
const RESPONSE_MILLISECONDS = 3000;

/** The wait after a keystroke follows the time that the last run took. */
function debounceAfter(results: Results | undefined): number {
  const { least, most } = DEBOUNCE_MILLISECONDS;
  return Math.min(most, Math.max(least, (results?.milliseconds ?? most) / 4));
}

/**
 * Takes a text to its results. The results live in one worker, and each new text is solved in another. If that
 * succeeds, the second worker takes over and the first goes back to the pool. So the last good results stay usable
 * whatever happens to the new text, and a run that will not end is stopped by ending its worker.
 *
 * An edit of comments or spacing needs no run: the first worker moves its results to the new text.
 */
export class Runner {
  text = $state('');
  state = $state<RunState>('working');
  /** Set once a run has taken long enough to notice. */
  slow = $state(false);
  progress = $state<string>();
  /** Why the state is `failed`. */
  failure = $state<string>();
  stale = $state(false);
  diagnostics = $state.raw<Diagnostic[]>([]);
  diagnosedText = $state('');
  constants = $state.raw<Constant[]>([]);
  results = $state.raw<Results>();
  /** A failure that did not end the run, such as that of an export. */
  notice = $state<string>();

  /** Whether the text has been edited since it was opened. */
  isEdited = false;

  private trail = $state.raw<EditTrail>([]);
  private readonly resultsWorker: ResultsWorker;
  /** Aborted when the run under way ends, or another replaces it. */
  private attempt?: AbortController;
  /** What that run is for, once it is known to be free of errors. */
  private solving?: Input;

  constructor(
    private readonly pool: Workers,
    text: string,
    public solver: SolverChoice,
    private readonly hooks: RunnerHooks,
  ) {
    this.resultsWorker = new ResultsWorker(pool, {
      text: () => this.text,
      solver: () => this.solver,
      onDeath: (error) => this.loseResults('failed', error.message),
    });
    this.text = text;
  }

  setText(text: string): void {
    if (this.results) this.trail = text === this.results.text ? [] : [...this.trail, changeBetween(this.text, text)];
    this.text = text;
    this.isEdited = true;
    // A run that is under way goes on, and its results follow the edit when they come.
    if (!this.solving || !isSameProgram(this.solving, this.input)) this.update();
  }

  private get input(): Input {
    return { text: this.text, options: optionsInUse(this.hooks.options(), this.constants) };
  }

  private update(): void {
    const { results, resultsWorker } = this;
    if (!results || !isSameProgram(results, this.input)) return this.run(debounceAfter(results));
    const { signal, asked } = this.begin(0);
    void resultsWorker.inTurn(() => this.relayout(signal, asked));
  }

  setSolver({ solver, threads }: SolverChoice): void {
    if (solver === this.solver.solver && threads === this.solver.threads) return;
    this.solver = { solver, threads };
    this.run();
  }

  run(delay = 0): void {
    const { signal, asked } = this.begin(delay);
    const timer = setTimeout(() => void this.solve(signal, asked), delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  /** Replaces the attempt under way by one whose work starts after the delay. */
  private begin(delay: number): { signal: AbortSignal; asked: number } {
    this.attempt?.abort();
    this.attempt = new AbortController();
    const { signal } = this.attempt;
    this.state = 'working';
    this.progress = undefined;
    this.failure = undefined;
    const patience = setTimeout(() => {
      this.slow = true;
      this.markStale();
    }, delay + PATIENCE_MILLISECONDS);
    signal.addEventListener('abort', () => {
      clearTimeout(patience);
      this.solving = undefined;
    });
    return { signal, asked: performance.now() };
  }

  /** Once the worker has moved its results, those here must move too, even if another edit has come since. */
  private async relayout(signal: AbortSignal, asked: number): Promise<void> {
    const worker = await this.resultsWorker.current;
    const { results, input } = this;
    if (signal.aborted) return;
    const { model, focus } = this.hooks.onShow();
    if (worker) worker.assistedText = input.text;
    const relaid = await this.query((engine) => engine.relayout(input.text, model, focus));
    if (!relaid || !results) return signal.aborted ? undefined : this.run();

    this.setResults({ ...results, ...input, rules: relaid.rules });
    if (!signal.aborted) {
      this.diagnose(input.text, relaid.diagnostics);
      this.constants = relaid.constants;
      this.finish('done');
      measureUntilPainted('whyl:results', asked);
    }
    this.hooks.onRelayout(relaid.opening);
  }

  private async solve(signal: AbortSignal, asked: number): Promise<void> {
    const { text } = this;
    const options = this.hooks.options();
    const worker = await this.pool.take(this.solver);
    if (signal.aborted) return this.pool.release(worker, 'short');
    const release = (): void => this.pool.release(worker, this.isLongWork ? 'long' : 'short');
    signal.addEventListener('abort', release);
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) this.progress = progress.text;
    };
    try {
      const started = performance.now();
      const checking = worker.call((engine) => engine.check(text, options));
      const solve = (): Promise<Solved> =>
        worker.call((engine, job) => engine.solve(job, this.hooks.focus(), this.hooks.choices()), { onProgress });
      // While a document opens, the page is busy drawing. So the worker goes on without waiting to hear from it.
      const early = this.diagnosedText === '' ? solve() : undefined;
      early?.catch(() => undefined);
      const checked = await checking;
      if (signal.aborted) return;
      this.diagnose(text, checked.diagnostics);
      if (checked.valid || this.constants.length === 0) this.constants = checked.constants;
      if (!checked.valid) return this.finish('invalid');
      const input = { text, options: optionsInUse(options, checked.constants) };
      this.solving = input;

      const solved = await (early ?? solve());
      if (signal.aborted) return;
      signal.removeEventListener('abort', release);
      worker.assistedText = text;
      this.resultsWorker.handOverTo(worker);
      const milliseconds = performance.now() - started;
      this.adopt(solved, { ...input, milliseconds });
      if (text === this.text) measureUntilPainted('whyl:results', asked);
      else this.update();
    } catch (error) {
      if (signal.aborted) return;
      // After an error that Whyl did not foresee, such as a failed allocation, the worker cannot be trusted.
      if (!(error instanceof WhylError)) worker.end();
      else if (error.diagnostics.length > 0) this.diagnose(text, error.diagnostics);
      this.failure = failureMessage(error);
      this.finish('failed');
      if (text !== this.text) this.update();
    }
  }

  private get isLongWork(): boolean {
    return this.state === 'stopped' || this.slow || (this.results?.milliseconds ?? 0) > PATIENCE_MILLISECONDS;
  }

  private adopt(solved: Solved, about: Pick<Results, 'text' | 'options' | 'milliseconds'>): void {
    const { diagnostics, groundRules, undecidedRules, rules, models } = solved;
    // Grounding only ever adds warnings.
    if (diagnostics.length !== this.diagnostics.length) this.diagnose(about.text, diagnostics);
    const hasModel = models.ids.length > 0;
    this.setResults({ ...about, run: Symbol('run'), groundRules, undecidedRules, rules, hasModel });
    this.finish('done');
    this.hooks.onResults(solved);
  }

  private setResults(results: Results): void {
    this.results = results;
    this.trail = results.text === this.text ? [] : [changeBetween(results.text, this.text)];
  }

  private diagnose(text: string, diagnostics: Diagnostic[]): void {
    this.diagnostics = diagnostics;
    this.diagnosedText = text;
  }

  private finish(state: RunState): void {
    this.state = state;
    this.attempt?.abort();
    this.slow = false;
    if (state === 'done') this.stale = false;
    else this.markStale();
  }

  /** The results of a text with no rules, such as a new file, say nothing about what has been typed since. */
  private markStale(): void {
    if (this.results && ruleCount(this.results.rules) === 0) this.dropResults();
    this.stale = this.results !== undefined;
  }

  private dropResults(): void {
    this.results = undefined;
    this.stale = false;
    this.hooks.onResults(undefined);
  }

  private loseResults(state: RunState, failure?: string): void {
    this.resultsWorker.handOverTo(undefined);
    this.dropResults();
    if (this.state === 'working') return;
    this.failure = failure;
    this.finish(state);
  }

  /** Asks about the results. Resolves to undefined if they are replaced or lost before the answer comes. */
  async request<Result>(work: Work<Result>): Promise<Result | undefined> {
    const { results } = this;
    const answer = await this.search(work);
    return results === this.results ? answer : undefined;
  }

  /** A request that outlives edits of comments and spacing. Its answer is worded for the results as they then are. */
  async search<Result>(work: Work<Result>, control?: Control & { seconds?: number }): Promise<Result | undefined> {
    const { results } = this;
    const holder = this.resultsWorker.current;
    if (!results || !holder) return undefined;
    try {
      const worker = await holder;
      const answer = await worker.call(work, control);
      return results.run === this.results?.run ? answer : undefined;
    } catch (error) {
      if (results.run !== this.results?.run || error instanceof WorkerEnded) return undefined;
      throw error;
    }
  }

  /** A `request` whose failure is shown as a notice. It never rejects. */
  query<Result>(work: Work<Result>): Promise<Result | undefined> {
    return this.request(work).catch((error: unknown) => this.notify(error));
  }

  /** Calls the editor's services on the current text. It never rejects. */
  assist<Result>(call: AssistCall<Result>): Promise<Result | undefined> {
    return this.resultsWorker.assist(call).catch((error: unknown) => this.notify(error));
  }

  private notify(error: unknown): undefined {
    this.notice = failureMessage(error);
  }

  toCurrent(span: Span): Span | undefined {
    return spanAfter(this.trail, span);
  }

  /** Undefined for a place in text that was typed since. */
  toSolved(current: number): number | undefined {
    const { offset, exact } = offsetBefore(this.trail, current);
    return exact ? offset : undefined;
  }

  rulesBetween(from: number, to: number, outcomes: RuleOutcomes | undefined): RuleState[] {
    return this.results ? ruleStates(this.results.rules, this.trail, from, to, outcomes) : [];
  }

  /** Ends the run. The caller cancels the searches. */
  async stop(): Promise<void> {
    if (this.state === 'working') this.finish('stopped');
    const { results } = this;
    const worker = await this.resultsWorker.current;
    if (!worker || !results) return;
    const responds = await worker.finishesWithin(RESPONSE_MILLISECONDS, (engine) => engine.ping());
    if (!responds && results.run === this.results?.run) this.loseResults('stopped');
  }

  dispose(): void {
    this.attempt?.abort();
    this.resultsWorker.handOverTo(undefined);
    this.results = undefined;
  }
}

import { proxy, type ProxyMarked } from 'comlink';
import {
  optionsInUse,
  type Analysis,
  type Assist,
  type Engine,
  type Options,
  type Progress,
} from '../../core/api/index.ts';
import type { Diagnostic } from '../../core/support/index.ts';
import { AtomCalls } from './calls/atom-calls.ts';
import { AuditCalls } from './calls/audit-calls.ts';
import { ChangeCalls } from './calls/change-calls.ts';
import { ExplanationCalls } from './calls/explanation-calls.ts';
import { ExportCalls } from './calls/export-calls.ts';
import { modelToShow } from './calls/model-to-show.ts';
import { ModelCalls } from './calls/model-calls.ts';
import { openingOf } from './calls/model-views.ts';
import { PictureCalls } from './calls/picture-calls.ts';
import { ProgramCalls } from './calls/program-calls.ts';
import type { Checked, Focus, Job, Relaid, Solved } from './protocol.ts';
import { packRules } from './rule-table.ts';
import { WorkerState } from './worker-state.ts';

/** More than anyone reads, and few enough to cross to the window at once. */
const MAX_DIAGNOSTICS = 2000;

/**
 * What an engine worker does for the window: `check` a text, `solve` it, and then answer questions about it.
 * Comlink gives the window each method with its types, as in `await engine.atoms.page(list, 0, 100)`.
 */
export class EngineService {
  private readonly state = new WorkerState((job, progress) => this.report(job, progress));

  // The groups of calls about the solved program. A feature adds its class to `calls/`, and one line here.
  readonly program = proxy(new ProgramCalls(this.state));
  readonly models = proxy(new ModelCalls(this.state));
  readonly atoms = proxy(new AtomCalls(this.state));
  readonly pictures = proxy(new PictureCalls(this.state));
  readonly explanations = proxy(new ExplanationCalls(this.state));
  readonly exports = proxy(new ExportCalls(this.state));
  readonly audits = proxy(new AuditCalls(this.state));
  readonly changes = proxy(new ChangeCalls(this.state, () => this.engine));

  private checked?: Analysis;
  private assisted?: Analysis;

  constructor(
    private readonly engine: Engine,
    private readonly report: (job: number, progress: Progress) => void,
  ) {}

  /** A value set for a constant that the text does not declare is left out, since an edit may bring the constant back. */
  check(text: string, options: Options): Checked {
    let analysis = this.engine.analyse(text, options);
    const inUse = optionsInUse(options, analysis.constants());
    if (inUse !== options) analysis = this.engine.analyse(text, inUse);
    this.checked = analysis;
    this.assisted = analysis;
    return { diagnostics: capped(analysis.diagnostics), valid: analysis.valid, constants: analysis.constants() };
  }

  /** Grounds and solves the text last checked, as far as the model in focus. See `modelToShow` for `choices`. */
  solve(job: Job, focus: Focus, choices?: string[]): Promise<Solved> {
    return this.state.jobs.run(job, async (control) => {
      const analysis = this.checked;
      if (!analysis) throw new Error('No program has been checked.');
      const run = analysis.ground(control);
      const model = await modelToShow(run, focus, choices, control);
      this.state.solved = { analysis, run };
      return {
        diagnostics: capped(run.diagnostics),
        groundRules: run.groundRules,
        undecidedRules: run.undecidedRules,
        rules: packRules(run.rules()),
        models: this.models.list(),
        opening: model ? openingOf(run, model, focus) : {},
      };
    });
  }

  /**
   * Has the results follow a text that differs only in comments and spacing, and opens the model again.
   * Undefined if the text must be solved after all. Either way, `assist` then answers for it.
   */
  relayout(text: string, model: number | undefined, focus: Focus | undefined): Relaid | undefined {
    const { analysis, run } = this.state;
    const before = analysis.annotations;
    if (!analysis.relayout(text)) {
      this.assistWith(text);
      return undefined;
    }
    this.assisted = analysis;
    return {
      diagnostics: capped(run.diagnostics),
      constants: analysis.constants(),
      rules: packRules(run.rules()),
      opening: model === undefined ? {} : this.models.reopen(model, focus, before),
    };
  }

  /** Has `assist` answer for this text. The results of the solved text stay as they are. */
  assistWith(text: string): void {
    this.assisted = this.engine.analyse(text, { lints: false });
  }

  /** The editor's services and the dependency graph, for the text last given to `check` or `assistWith`. */
  get assist(): Assist & { graphJson(): string } & ProxyMarked {
    const { assisted } = this;
    if (!assisted) throw new Error('No text has been analysed.');
    return proxy({ ...assisted.assist, graphJson: () => JSON.stringify(assisted.graph()) });
  }

  cancel(job: number): void {
    this.state.jobs.cancel(job);
  }

  /** Does nothing: the reply shows that the worker is not stuck. */
  ping(): void {}

  /** Forgets the program, so that the worker can take another. Resolves once its searches have ended. */
  async clear(): Promise<void> {
    await this.state.jobs.cancelAll();
    this.checked = undefined;
    this.assisted = undefined;
    this.state.solved = undefined;
  }
}

/** At most `MAX_DIAGNOSTICS`, in source order. Errors are kept before anything else. */
function capped(diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length <= MAX_DIAGNOSTICS) return diagnostics;
  return diagnostics
    .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .slice(0, MAX_DIAGNOSTICS)
    .sort((a, b) => a.start - b.start);
}

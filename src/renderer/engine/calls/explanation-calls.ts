import type {
  Conflict,
  ConflictOptions,
  Explanation,
  Fixes,
  InstanceTruth,
  Matches,
  MatchOptions,
  OpenedStep,
  Restoration,
  Verdict,
} from '../../../core/api/index.ts';
import type { InstanceQuery, Job } from '../protocol.ts';
import type { WorkerState } from '../worker-state.ts';
import { addNodes, emptyNodes, firstScreen } from './model-views.ts';

/** Why and why not, and the answers that take a search. */
export class ExplanationCalls {
  constructor(private readonly state: WorkerState) {}

  /** The first screen of the answer, and the nodes of the atoms that are `open`. */
  explain(model: number, atom: string, open: string[]): Explanation {
    return firstScreen(this.state.run.model(model), atom, open);
  }

  /** A node for each of the atoms, and about `wanted` nodes in all. */
  nodes(model: number, atoms: string[], wanted: number): Omit<Explanation, 'atom'> {
    const found = { nodes: emptyNodes(), faults: [] };
    addNodes(found, this.state.run.model(model), atoms, wanted);
    return found;
  }

  /** It throws if the pattern is mistaken. */
  async checkPattern(model: number, pattern: string): Promise<void> {
    const { run } = this.state;
    await run.matches(run.model(model), pattern, { limit: 0, verdicts: false });
  }

  matches(job: Job, model: number, pattern: string, options: MatchOptions): Promise<Matches> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.matches(run.model(model), pattern, options, control));
  }

  instanceTruth(model: number, { ruleStart, bindings, atom, condition }: InstanceQuery): InstanceTruth | undefined {
    return this.state.run.model(model).instanceAt(ruleStart, bindings, atom, condition);
  }

  /** `onWord` gets the word alone, if that is known before its reasons are. */
  verdict(job: Job, model: number, atom: string, onWord: (word: Verdict) => unknown): Promise<Verdict> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.verdict(run.model(model), atom, control, (word) => void onWord(word)));
  }

  bareVerdict(job: Job, model: number, atom: string): Promise<Verdict> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.bareVerdict(run.model(model), atom, control));
  }

  /** What was found before, in the words and places of the text as it is now. */
  knownVerdict(model: number, atom: string): Verdict | undefined {
    const { run } = this.state;
    return run.knownVerdict(run.model(model), atom);
  }

  knownConflict(number: number): Conflict | undefined {
    return this.state.run.knownConflict(number);
  }

  conflict(job: Job, number: number, options?: ConflictOptions): Promise<Conflict | undefined> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.conflict(number, control, options));
  }

  openStep(job: Job, search: number): Promise<OpenedStep> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.openStep(search, control));
  }

  restore(job: Job): Promise<Restoration> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.restore(control));
  }

  fix(job: Job, atom: string, holds: boolean): Promise<Fixes> {
    const { run, jobs } = this.state;
    return jobs.run(job, (control) => run.fix(atom, holds, control));
  }
}

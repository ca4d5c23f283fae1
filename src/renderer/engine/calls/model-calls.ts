import type { Annotations, Consequences } from '../../../core/api/index.ts';
import type { Focus, Job, ModelList, Opening } from '../protocol.ts';
import type { WorkerState } from '../worker-state.ts';
import { firstScreen, openingOf, viewOf } from './model-views.ts';

/** Finding models, and opening one. The window knows a model by its id. */
export class ModelCalls {
  constructor(private readonly state: WorkerState) {}

  list(): ModelList {
    const { run } = this.state;
    return { ids: run.models.map(({ id }) => id), complete: run.complete };
  }

  async find(job: Job, count: number): Promise<ModelList> {
    await this.state.jobs.run(job, (control) => this.state.run.findModels(count, control));
    return this.list();
  }

  /** With no focus, nothing is explained. */
  open(id: number, focus?: Focus): Opening {
    const { run } = this.state;
    return focus ? openingOf(run, run.model(id), focus) : { model: viewOf(run, run.model(id)) };
  }

  /** After a change of layout. The model's view is left out if `@goal` and `@show` are as they were `before`. */
  reopen(id: number, focus: Focus | undefined, before: Annotations): Opening {
    const { run } = this.state;
    const isSame = (kind: 'goals' | 'shown'): boolean => before[kind].join(' ') === run.annotations[kind].join(' ');
    if (isSame('goals') && isSame('shown')) {
      return focus?.atom === undefined ? {} : { explanation: firstScreen(run.model(id), focus.atom, focus.open) };
    }
    const hasNewGoals = focus?.tentative && !isSame('goals');
    return this.open(id, hasNewGoals ? { ...focus, atom: undefined } : focus);
  }

  choices(id: number): string[] {
    return this.state.run.model(id).choices();
  }

  consequences(job: Job): Promise<Consequences | undefined> {
    return this.state.jobs.run(job, (control) => this.state.run.consequences(control));
  }
}

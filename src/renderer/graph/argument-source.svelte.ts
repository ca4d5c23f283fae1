import type { Workbench } from '../workbench/workbench.svelte.ts';

/** The argument for the atom asked about, in the model on show. It is fetched only while its view is on show. */
export class ArgumentSource {
  /** `json` is an `Argument`. Only the arranger's worker parses it. */
  current = $state.raw<{ atom: string; json: string }>();
  /** The results are new after any edit. One of comments leaves the model, but changes the argument's words and places. */
  private fetchedFor?: { results?: object; model: object; atom: string };

  constructor(private readonly workbench: Workbench) {}

  /** The old argument stays until the new one comes, so that typing does not blank the pane. */
  async refresh(): Promise<void> {
    const { model, explanation, runner, results } = this.workbench;
    const atom = results?.hasModel ? explanation?.atom : undefined;
    const { fetchedFor } = this;
    if (fetchedFor?.results === results && fetchedFor?.model === model && fetchedFor?.atom === atom) return;
    const asked = model && atom !== undefined ? { results, model, atom } : undefined;
    this.fetchedFor = asked;
    const json = asked && (await runner.query((engine) => engine.pictures.argumentJson(asked.model.id, asked.atom)));
    if (this.fetchedFor === asked) this.current = asked && json !== undefined ? { atom: asked.atom, json } : undefined;
  }
}

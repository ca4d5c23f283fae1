import { proxy } from 'comlink';
import type { Verdict } from '../../../core/api/index.ts';
import { Search } from '../search.svelte.ts';

/**
 * With more undecided ground rules than this, the reasons wait until the user asks for them. The prover does not yield,
 * so for seconds its worker could neither answer another question nor follow an edit.
 */
const MAX_RULES_FOR_REASONS = 100_000;

/** The search for whether an atom is forced or free. The word comes first, and the proof or nearest model follows. */
export class VerdictSearch extends Search<Verdict> {
  private word = $state.raw<Verdict>();
  private question?: { model: number; atom: string };

  /** The verdict, or only its word while the rest is still being looked for. */
  get soFar(): Verdict | undefined {
    return this.result ?? this.word;
  }

  /** True if the search has ended with the word, and `findReasons` would go on from there. */
  get isBare(): boolean {
    const { result } = this;
    return result !== undefined && result.verdict !== 'unknown' && !result.forcedBy && !result.nearest;
  }

  ask(model: number, atom: string, delay: number): void {
    this.question = { model, atom };
    const isLarge = (this.runner.results?.undecidedRules ?? 0) > MAX_RULES_FOR_REASONS;
    if (isLarge) void this.start((engine, job) => engine.explanations.bareVerdict(job, model, atom), { delay });
    else this.findReasons(delay);
  }

  /** Searches on to the proof or the nearest model. */
  findReasons(delay = 0): void {
    const { question } = this;
    if (!question) return;
    const { model, atom } = question;
    this.word = this.soFar;
    const onWord = (word: Verdict): void => {
      if (question === this.question) this.word = word;
    };
    void this.start((engine, job) => engine.explanations.verdict(job, model, atom, proxy(onWord)), { delay });
  }

  /** Words the verdict afresh after an edit of comments or spacing. */
  async reword(): Promise<void> {
    const { question, result } = this;
    if (!question || !result) return;
    const reworded = await this.runner.query((engine) =>
      engine.explanations.knownVerdict(question.model, question.atom),
    );
    if (reworded && result === this.result) this.result = reworded;
  }

  override reset(): void {
    super.reset();
    this.word = undefined;
    this.question = undefined;
  }
}

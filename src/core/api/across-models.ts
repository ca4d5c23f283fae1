import { citeConflict } from '../explain/conflict/cite-conflict.ts';
import { Conflicts, type FoundConflict } from '../explain/conflict/conflicts.ts';
import { ProofSearch } from '../explain/proof/proof-search.ts';
import { runsForward } from '../explain/proof/steps.ts';
import { referenceTo } from '../explain/quoting.ts';
import type { VerdictFinding } from '../explain/verdict/findings.ts';
import { verdictOn, wordOn, type KeepModel, type Question } from '../explain/verdict/verdict.ts';
import { conflictOf } from '../report/sentences/conflicts.ts';
import { forcedVerdict, plainVerdict } from '../report/sentences/verdicts.ts';
import type { Searcher } from '../solve/searcher.ts';
import { ModelList } from './model-list.ts';
import type { FoundModel } from './model.ts';
import { ProofTeller } from './proof-teller.ts';
import type { RunContext } from './run-context.ts';
import type { Conflict, ConflictOptions, Control, Verdict } from './types.ts';

/** The questions about all of a run's models. What their searches found is kept, and is worded anew each time. */
export class AcrossModels {
  readonly proofs: ProofSearch;
  readonly models: ModelList;
  readonly teller: ProofTeller;
  private readonly conflicts: Conflicts;
  private readonly foundConflicts = new Map<number, FoundConflict>();
  private readonly foundVerdicts = new Map<string, VerdictFinding>();

  constructor(
    private readonly context: RunContext,
    searcher: Searcher,
  ) {
    this.proofs = new ProofSearch(searcher, (steps, goal) => this.teller.faultsIn(steps, goal).length === 0);
    this.teller = new ProofTeller(context, this.proofs.prover);
    this.models = new ModelList(this.proofs, context);
    this.conflicts = new Conflicts(this.proofs, (chosen) => {
      const { id, interpretation } = this.models.keep(chosen);
      return { id, model: interpretation };
    });
  }

  async verdict(
    model: FoundModel,
    text: string,
    control: Control,
    onEarly?: (word: Verdict) => void,
  ): Promise<Verdict> {
    const keep: KeepModel = (choice) => {
      const other = this.models.keep(choice);
      return { id: other.id, difference: model.difference(other) };
    };
    const onWord = (word: VerdictFinding): void => onEarly?.(this.wordVerdict(word));
    const finding = await verdictOn({ ...this.questionOn(model, text), keep, onWord }, this.proofs, control);
    this.foundVerdicts.set(this.keyOf(model, text), finding);
    return this.wordVerdict(finding);
  }

  async bareVerdict(model: FoundModel, atom: string, control: Control): Promise<Verdict> {
    const { word } = await wordOn(this.questionOn(model, atom), this.proofs, control);
    return plainVerdict(word);
  }

  knownVerdict(model: FoundModel, atom: string): Verdict | undefined {
    const finding = this.foundVerdicts.get(this.keyOf(model, atom));
    return finding && this.wordVerdict(finding);
  }

  /** The program must have no model. */
  async conflict(
    number: number,
    control: Control,
    { candidate = true }: ConflictOptions,
  ): Promise<Conflict | undefined> {
    const found = await this.conflicts.find(number, control, candidate);
    if (found) this.foundConflicts.set(number, found);
    return found && this.knownConflict(number);
  }

  knownConflict(number: number): Conflict | undefined {
    const found = this.foundConflicts.get(number);
    return found && conflictOf(citeConflict(this.context.ground.program, found), this.teller.tell(found.proof));
  }

  private questionOn({ interpretation }: FoundModel, atom: string): Question {
    const known = this.models.listed.map(({ choice }) => choice);
    return { atom: this.context.atomNamed(atom), model: interpretation, known };
  }

  private keyOf({ id }: FoundModel, atom: string): string {
    return `${id} ${this.context.atomNamed(atom)}`;
  }

  private wordVerdict(finding: VerdictFinding): Verdict {
    if (finding.kind !== 'forced') return plainVerdict(finding);
    const forcedBy = finding.core.map((constraint) => referenceTo(this.context.ground.program, constraint));
    const told = this.teller.tell(finding.proof);
    if (!runsForward(finding.proof.steps)) return forcedVerdict(finding, forcedBy, told);
    // Such a proof only repeats the explanation in the model, which is the better told.
    return { ...plainVerdict({ ...finding, kind: 'settled' }), proof: told.proof, faults: told.faults };
  }
}

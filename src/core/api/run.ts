import { ConsequenceLists } from '../browse/consequences.ts';
import { readLiteral } from '../checker/proof/steps.ts';
import { predicatesByRole } from '../browse/lead/lead.ts';
import { diffOf } from '../explain/diff/diff.ts';
import type { GroundText } from '../explain/diff/experiments.ts';
import type { Compared } from '../explain/diff/steps.ts';
import { Version } from '../explain/diff/version.ts';
import { fixesFor } from '../explain/fix/fixes.ts';
import { openInstanceCount } from '../explain/proof/clauses.ts';
import { CERTAIN, POSSIBLE, signatureOf, type AtomId } from '../ground/store/atoms.ts';
import { WhylError } from '../support/errors.ts';
import { groundLiteral, type GroundLiteral } from '../ground/ground-formula.ts';
import type { GroundProgram } from '../ground/ground-program.ts';
import { diffAnswer } from '../report/sentences/diff.ts';
import { fixesOf, restorationOf } from '../report/sentences/fixes.ts';
import { aspText } from '../solve/asp-text.ts';
import { Searcher, type ChosenAtoms } from '../solve/searcher.ts';
import type { Solver } from '../solve/solver.ts';
import type { Diagnostic } from '../support/diagnostic.ts';
import { audit } from './audit.ts';
import { AcrossModels } from './across-models.ts';
import { literalsFor } from './choices.ts';
import { matchesIn } from './matches.ts';
import type { ModelList } from './model-list.ts';
import { RunPictures } from './pictures.ts';
import type { RunContext } from './run-context.ts';
import type * as Api from './types.ts';

function outOfTime(): never {
  throw new WhylError('timeout', 'The time ran out before the search ended.');
}

export class ProgramRun implements Api.Run {
  readonly pictures: Api.Pictures;
  private readonly ground: GroundProgram;
  private readonly searcher: Searcher;
  private readonly found: ModelList;
  private readonly across: AcrossModels;
  private compared?: Compared;
  private consequenceLists?: ConsequenceLists;

  constructor(
    private readonly context: RunContext,
    solver: Solver,
    private readonly groundText: GroundText,
  ) {
    const { ground } = context;
    this.ground = ground;
    this.searcher = new Searcher(ground, solver);
    this.across = new AcrossModels(context, this.searcher);
    this.found = this.across.models;
    this.pictures = new RunPictures(context, this.found, () => this.consequenceLists);
  }

  get groundRules(): number {
    const { instances, openRules } = this.ground;
    return instances.total - openRules.filter(({ pin }) => pin).length;
  }

  get undecidedRules(): number {
    return openInstanceCount(this.ground);
  }

  get diagnostics(): Diagnostic[] {
    return this.context.reading.diagnostics;
  }

  get annotations(): Api.Annotations {
    return this.context.annotations;
  }

  get models(): readonly Api.Model[] {
    return this.found.listed;
  }

  get complete(): boolean {
    return this.found.complete;
  }

  findModels(count: number, control: Api.Control = {}, onModel?: (model: Api.Model) => void): Promise<boolean> {
    return this.found.find(count, control, onModel);
  }

  async resume(choices: readonly string[], control: Api.Control = {}): Promise<Api.Model | undefined> {
    const where = literalsFor(this.ground, choices);
    return where.length > 0 ? this.found.startFrom(where, control) : undefined;
  }

  model(id: number): Api.Model {
    return this.found.byId(id);
  }

  atom(text: string): string {
    return this.ground.atoms.text(this.context.atomNamed(text));
  }

  async verdict(
    { id }: Api.Model,
    atom: string,
    control: Api.Control = {},
    onEarly?: (word: Api.Verdict) => void,
  ): Promise<Api.Verdict> {
    return this.across.verdict(this.found.byId(id), atom, control, onEarly);
  }

  async bareVerdict({ id }: Api.Model, atom: string, control: Api.Control = {}): Promise<Api.Verdict> {
    return this.across.bareVerdict(this.found.byId(id), atom, control);
  }

  knownVerdict({ id }: Api.Model, atom: string): Api.Verdict | undefined {
    return this.across.knownVerdict(this.found.byId(id), atom);
  }

  async conflict(
    number = 1,
    control: Api.Control = {},
    options: Api.ConflictOptions = {},
  ): Promise<Api.Conflict | undefined> {
    if (!(await this.findModels(1, control))) outOfTime();
    return this.models.length > 0 ? undefined : this.across.conflict(number, control, options);
  }

  knownConflict(number: number): Api.Conflict | undefined {
    return this.across.knownConflict(number);
  }

  openStep(search: number, control: Api.Control = {}): Promise<Api.OpenedStep> {
    control.onProgress?.({ phase: 'searching', text: 'Looking for the steps of this case' });
    return Promise.resolve().then(() => this.across.teller.open(search));
  }

  async fix(text: string, holds: boolean, control: Api.Control = {}): Promise<Api.Fixes> {
    const goal = { atom: this.context.atomNamed(text), holds };
    const finding = await fixesFor(goal, this.searcher, this.context.heads, control);
    return fixesOf(finding, { atom: this.ground.atoms.text(goal.atom), holds });
  }

  async restore(control: Api.Control = {}): Promise<Api.Restoration> {
    return restorationOf(await fixesFor(undefined, this.searcher, this.context.heads, control));
  }

  audit(atom: string, options: Api.AuditOptions = {}, control: Api.Control = {}): Promise<Api.Audit> {
    return audit({ run: this, context: this.context, searcher: this.searcher }, atom, options, control);
  }

  async diff(older: Api.Run, { trace = true }: Api.DiffOptions = {}, control: Api.Control = {}): Promise<Api.Diff> {
    if (!(older instanceof ProgramRun)) throw new TypeError('The older program is not a run.');
    const sides = { old: older.toCompare(), new: this.toCompare() };
    return diffAnswer(await diffOf({ sides, groundText: this.groundText, isTraced: trace, control }), trace);
  }

  /** It is kept, since one saved program is compared with many edits of it. */
  private toCompare(): Compared {
    const { heads, reader } = this.context;
    this.compared ??= { version: new Version(this.searcher), heads, reader };
    return this.compared;
  }

  async hasModelWith(literals: readonly string[], control: Api.Control = {}): Promise<boolean> {
    return (await this.findChoice(literals.map(readLiteral), control)) !== undefined;
  }

  matches(
    model: Api.Model,
    pattern: string,
    options: Api.MatchOptions = {},
    control: Api.Control = {},
  ): Promise<Api.Matches> {
    return matchesIn({ run: this, model, reader: this.context.reader }, pattern, options, control);
  }

  async findModelWhere(atom: string, holds: boolean, control: Api.Control = {}): Promise<Api.Model | undefined> {
    const choice = await this.findChoice([{ atom, holds }], control);
    return choice && this.found.keep(choice);
  }

  /** The choices of a model in which these atoms have these values. */
  private async findChoice(values: readonly Api.Pin[], control: Api.Control): Promise<ChosenAtoms | undefined> {
    const where: GroundLiteral[] = [];
    for (const { atom: text, holds } of values) {
      const atom = this.context.atomNamed(text);
      const state = this.ground.atoms.state(atom);
      if (state === POSSIBLE) where.push(groundLiteral(atom, !holds));
      else if ((state === CERTAIN) !== holds) return undefined;
    }
    let found: ChosenAtoms | undefined;
    const onModel = (choice: ChosenAtoms): unknown => (found = choice);
    const ending = await (where.length > 1
      ? this.searcher.models(1, where, onModel, control)
      : this.across.proofs.models(1, where.at(0), onModel, control));
    return found ?? (ending === 'timeout' ? outOfTime() : undefined);
  }

  async consequences(control: Api.Control = {}): Promise<Api.Consequences | undefined> {
    if (!(await this.findModels(1, control))) outOfTime();
    if (this.models.length === 0) return undefined;
    const search = async (kind: 'brave' | 'cautious'): Promise<Set<AtomId>> => {
      const atoms = await this.searcher.consequences(kind, control);
      return atoms === 'timeout' ? outOfTime() : atoms;
    };
    const { ground, catalogue } = this.context;
    this.consequenceLists ??= new ConsequenceLists(
      ground.atoms,
      catalogue,
      await search('brave'),
      await search('cautious'),
    );
    return this.consequenceLists.counts();
  }

  consequenceAtoms(
    list: keyof Api.Consequences,
    filter: string,
    offset: number,
    limit: number,
  ): Api.Page<Api.AtomEntry> {
    if (!this.consequenceLists) throw new Error('The consequences are not known yet.');
    return this.consequenceLists.page(list, filter, offset, limit);
  }

  predicateOrder(): ReturnType<Api.Run['predicateOrder']> {
    return [...predicatesByRole(this.context.lead)].map(([role, all]) => ({ role, predicates: all.map(signatureOf) }));
  }

  rules(): Api.RuleSummary[] {
    return this.context.groundRules.summaries();
  }

  instances(start: number, offset: number, limit: number, model?: Api.Model): Api.Page<Api.GroundRule> {
    return this.context.groundRules.page(start, offset, limit, model && this.found.byId(model.id).interpretation);
  }

  allInstances(): Iterable<Api.GroundRule> {
    return this.context.groundRules.all();
  }

  asp(): Iterable<string> {
    return aspText(this.ground);
  }
}

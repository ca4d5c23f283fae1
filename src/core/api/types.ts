/** The facade of `core`: Engine, then Analysis, Run and Model, each made by the one before. Results are plain data. */
import type { DependencyGraph } from '../analysis/dependency-graph.ts';
import type { Annotations } from '../annotations/annotations.ts';
import type {
  Conflict,
  Difference,
  Explanation,
  Fixes,
  OpenedStep,
  Pin,
  Restoration,
  Summary,
  Verdict,
} from '../explain/answers.ts';
import type { Audit, AuditOptions } from '../explain/audit/answers.ts';
import type { Diff, DiffOptions } from '../explain/diff/answers.ts';
import type { Argument } from '../explain/argument/elements.ts';
import type { InstanceTruth } from '../explain/instance-truth.ts';
import type { Span } from '../syntax/ast.ts';
import type {
  AtomEntry,
  AtomQuery,
  AtomTruth,
  Consequences,
  GroundRule,
  Lead,
  Page,
  PredicateCount,
  Role,
  RuleSummary,
} from '../browse/lists.ts';
import type { Comparison, Grid, GridLayout, PictureOffer } from '../browse/pictures.ts';
import type { Network, NetworkLayout } from '../browse/network/types.ts';
import type { Diagnostic } from '../support/diagnostic.ts';
import type { Control } from '../support/control.ts';
import type { Assist } from '../ide/assist.ts';
import type { Matches, MatchOptions } from './match-types.ts';

export type * from './match-types.ts';
export type * from '../annotations/annotations.ts';
export type * from '../browse/lists.ts';
export type * from '../browse/network/types.ts';
export type * from '../browse/pictures.ts';
export type * from '../explain/answers.ts';
export type * from '../explain/argument/elements.ts';
export type * from '../explain/audit/answers.ts';
export type * from '../explain/diff/answers.ts';
export type { DependencyGraph, InstanceTruth };
export type { ProofStep } from '../checker/proof/steps.ts';
export type { Control, Progress } from '../support/control.ts';

/** A ground atom, and the place in a rule's body where it is asked for. */
export interface BodyAtom {
  atom: string;
  span: Span;
}

export interface Options {
  /** Values that replace those of declared constants, as L text. */
  constants?: Record<string, string>;
  /** Atoms that every model must agree with. */
  pins?: Pin[];
  /** Rules and facts to leave out, each by the offset at which it starts. */
  disabled?: number[];
  maxRules?: number;
  /** False skips the lints. */
  lints?: boolean;
}

export interface Engine {
  /** Parses and checks a text. A mistake in it is a diagnostic, never an exception. */
  analyse(text: string, options?: Options): Analysis;
}

export interface Analysis {
  /** In source order. */
  readonly diagnostics: Diagnostic[];
  /** True if no diagnostic is an error. */
  readonly valid: boolean;
  /** What an editor needs. It works on a text with errors too. */
  readonly assist: Assist;
  /** How the author wants the program presented: `@say`, `@trust`, `@goal`, `@show` and `@view`. */
  readonly annotations: Annotations;
  constants(): { name: string; value: string; declared: string }[];
  graph(): DependencyGraph;
  /** Grounds the program without yielding. Throws `WhylError` if it is not valid or passes a limit. */
  ground(control?: Control): Run;
  /**
   * Makes this the analysis of `text`, if it is valid and `text` differs only in comments and spacing. Its runs and
   * their models follow, with no grounding or solving. Otherwise it returns false, and nothing has changed.
   */
  relayout(text: string): boolean;
  /** Checks a saved answer of `why` or `conflict` with the independent checker. It neither grounds nor solves. */
  verify(answer: unknown): Verification;
}

export interface Verification {
  /** The claims that are false, each as a sentence. */
  faults: string[];
  /** The atoms and rules that were too large to check, or that the answer itself cut short. */
  unchecked: string[];
  /**
   * What the proof's `search` steps claim: for each list of literals, that no model has them all.
   * The checker cannot tell, so ask `Run.hasModelWith`.
   */
  searches: string[][];
}

/**
 * A ground program and the models found so far.
 *
 * A method that searches takes a `Control`. When its time runs out it returns the best answer so far, or with none to
 * give throws `WhylError` with the reason `timeout`. When its signal aborts, the reason is `cancelled`.
 * A method that takes an atom as text throws `WhylError` with the reason `invalid` if it is not one ground atom.
 */
export interface Run {
  /** Those of the analysis, and the warnings that grounding met. */
  readonly diagnostics: Diagnostic[];
  /** Those of the analysis. */
  readonly annotations: Annotations;
  readonly groundRules: number;
  /** How many ground rules belong to rules that the facts do not decide. The time for a proof grows with this. */
  readonly undecidedRules: number;
  /** The models found so far, in the solver's order. */
  readonly models: readonly Model[];
  /** True if `models` is known to hold them all. */
  readonly complete: boolean;
  /** Searches until `models` has `count` entries (0 is all). Resolves to false if the time ran out first. */
  findModels(count: number, control?: Control, onModel?: (model: Model) => void): Promise<boolean>;
  /**
   * If these choices, as `Model.choices` of an earlier program gave them, still give a model, it becomes the first of
   * `models`. The solver only checks them, and does not search. Call it before `findModels`.
   */
  resume(choices: readonly string[], control?: Control): Promise<Model | undefined>;
  /** Any model by its id, also a nearest model or a conflict's candidate. */
  model(id: number): Model;
  /** The atom as Whyl writes it: `p(1,a)` for `p(2 - 1, a).` */
  atom(text: string): string;
  /** `onEarly` gets the word alone as soon as it is known, if the proof or the nearest model is still to be found. */
  verdict(model: Model, atom: string, control?: Control, onEarly?: (word: Verdict) => void): Promise<Verdict>;
  /** The word alone: `verdict` without the search for the proof or the nearest model. */
  bareVerdict(model: Model, atom: string, control?: Control): Promise<Verdict>;
  /** What the last `verdict` on this atom found, worded for the text as it is laid out now. It does not search. */
  knownVerdict(model: Model, atom: string): Verdict | undefined;
  /** Conflict number `number`, from 1. Undefined if there is a model, or there are no more conflicts. */
  conflict(number?: number, control?: Control, options?: ConflictOptions): Promise<Conflict | undefined>;
  /** The same as `knownVerdict`, for a conflict. */
  knownConflict(number: number): Conflict | undefined;
  /** The steps of a case that a proof left to the solver. `search` is the number in the `step` of its row. */
  openStep(search: number, control?: Control): Promise<OpenedStep>;
  fix(atom: string, holds: boolean, control?: Control): Promise<Fixes>;
  /** The fewest changes of fact that leave a model. One empty fix means that there is one already. */
  restore(control?: Control): Promise<Restoration>;
  /** What each fact contributes to the atom, or what is missing if it does not stand. */
  audit(atom: string, options?: AuditOptions, control?: Control): Promise<Audit>;
  /** What this program gains and loses against an older one, and by which edits. Neither run's `models` changes. */
  diff(older: Run, options?: DiffOptions, control?: Control): Promise<Diff>;
  /** Whether some model has all of these literals, such as `p(1)` and `not q`. */
  hasModelWith(literals: readonly string[], control?: Control): Promise<boolean>;
  /** The atoms of the model that fit a pattern such as `rank(ann, R)`, each with its reason. Throws if it is mistaken. */
  matches(model: Model, pattern: string, options?: MatchOptions, control?: Control): Promise<Matches>;
  /** A model in which the atom has this value, if there is one. */
  findModelWhere(atom: string, holds: boolean, control?: Control): Promise<Model | undefined>;
  /** Sorts the atoms by whether they hold in all models, some or none. Undefined if there is no model. */
  consequences(control?: Control): Promise<Consequences | undefined>;
  /** A page of one of the three lists. `consequences` must have finished. */
  consequenceAtoms(list: keyof Consequences, filter: string, offset: number, limit: number): Page<AtomEntry>;
  /** Every predicate as `name/arity`, in groups from what matters most to the facts. */
  predicateOrder(): { role: Role; predicates: string[] }[];
  readonly pictures: Pictures;
  rules(): RuleSummary[];
  /** The instances of the rule that starts at offset `start`. */
  instances(start: number, offset: number, limit: number, model?: Model): Page<GroundRule>;
  /** Every ground rule, in source order. */
  allInstances(): Iterable<GroundRule>;
  /** The lines of a program that clingo runs, with the same models. */
  asp(): Iterable<string>;
}

/** Without a model, a picture has what follows from the facts alone. */
export interface Pictures {
  /** What can be drawn, the best first. Each layout is chosen to suit the model. */
  offers(model?: Model): PictureOffer[];
  /** `filter` is as in `AtomQuery`. Entries say `forced` once all models or the consequences have been found. */
  grid(layout: GridLayout, model?: Model, filter?: string): Grid;
  /** The atoms that belong in the cell with these values, true or not. */
  cellAtoms(layout: GridLayout, row: string, column: string): string[];
  /** A heading for each argument of a predicate, from its types and variables. */
  argumentTitles(predicate: string): string[];
  comparison(models: readonly Model[], filter?: string): Comparison;
  /** `filter` names nodes, as `north, 10..20` does. Those are kept, with their neighbours. */
  network(layout: NetworkLayout, model?: Model, filter?: string): Network;
  /** The argument for the atom in Goal Structuring Notation: every way in which it holds, or all that it lacks. */
  argument(model: Model, atom: string): Promise<Argument>;
}

export interface Model {
  readonly id: number;
  /** How many atoms are true. */
  readonly size: number;
  /** The true atoms, by predicate and then by arguments, numbers in numeric order; or those of some predicates. */
  atoms(predicates?: readonly string[]): string[];
  /** The same atoms, some thousands at a time, so that a large model is never held whole as text. No batch is empty. */
  atomBatches(predicates?: readonly string[]): Iterable<string[]>;
  holds(atom: string): boolean;
  /** The true atoms that were chosen. The rest of the model follows from them. */
  choices(): string[];
  /** The predicates that have an atom that fits, by name. */
  predicates(query?: AtomQuery): PredicateCount[];
  page(query: AtomQuery, offset: number, limit: number): Page<AtomEntry>;
  /** Those of `@goal`, those that constraints demand, and those that nothing uses, with the most beneath them first. */
  goals(limit: number): AtomTruth[];
  /** The model in the order in which it matters. */
  lead(maxGoals: number): Lead;
  /** The instances of the atom written at this offset of the source, true ones first. */
  atomsAt(offset: number, limit: number): Page<AtomTruth> | undefined;
  /**
   * What is true in one instance of the rule at this offset of the source: the one with these values for its variables.
   * If they leave some free, it is the one with `atom` in its head that comes closest to applying.
   * With `condition`, only instances that have that atom at that place of their body count.
   */
  instanceAt(
    offset: number,
    bindings: Record<string, string>,
    atom?: string,
    condition?: BodyAtom,
  ): InstanceTruth | undefined;
  /** For each entry of `Run.rules()`, how many of its instances have a true body. */
  firing(): number[];
  /** What to add to this model and remove from it to get the other. */
  difference(other: Model): Difference;
  /**
   * Why the atom has its value. Nodes come breadth first. With `maxNodes`, those past that number are left out,
   * and the caller asks for such an atom when it needs it.
   */
  explain(atom: string, maxNodes?: number): Explanation;
  /** The same, summed up for people. It also takes the name of a group that an earlier summary of this model had. */
  summarise(atom: string, maxNodes?: number): Summary;
  /** The nodes of that summary alone, for a reader who opens an atom or a group within another answer. */
  branch(topic: string, maxNodes?: number): Explanation;
}

export interface ConflictOptions {
  /** False leaves out the closest candidate, which takes a search of its own. A later call can add it. */
  candidate?: boolean;
}

/** The data that crosses between the window and an engine worker. Anything that can be long is paged or packed. */
import type {
  Analysis,
  AtomQuery,
  BodyAtom,
  Consequences,
  Explanation,
  Lead,
  PredicateCount,
} from '../../core/api/index.ts';
import type { Diagnostic } from '../../core/support/index.ts';
import type { RuleTable } from './rule-table.ts';

export type Constant = ReturnType<Analysis['constants']>[number];

export interface Checked {
  diagnostics: Diagnostic[];
  valid: boolean;
  constants: Constant[];
}

export interface AtomTruth {
  atom: string;
  holds: boolean;
}

/** How many of a predicate's atoms are true, and how many that some rule could give or asks for are false. */
export interface PredicateTruth {
  holding: number;
  failing: number;
}

export const MAX_GOALS = 200;

export interface ModelView {
  id: number;
  /** Its place among the models found, from 1. A model that a search came upon may have none. */
  number?: number;
  /** True if it was opened to show a fix at work. */
  showsFix?: boolean;
  size: number;
  lead: Lead;
  predicates: PredicateCount[];
  /** The true atoms of a small model, in the order of `predicates`, so that its list is drawn with no second request. */
  atoms?: string[];
  /** For each entry of the rule table, how many of its instances have a true body. */
  firing: Uint32Array;
}

export interface ModelList {
  ids: number[];
  complete: boolean;
}

/** What the user is looking at, so that new results can open on the same. */
export interface Focus {
  modelNumber: number;
  /** Undefined asks for the first goal. */
  atom?: string;
  /** True if Whyl picked the atom, not the user. It then gives way once it is no longer a goal. */
  tentative: boolean;
  /** The atoms whose nodes are needed at once: the selected one, and those whose branches are open. */
  open: string[];
  /** Set after a fix is applied: the model to open is one in which the atom has this value. */
  wanted?: AtomTruth;
}

/** Picks out one instance of a rule. See `Model.instanceAt`. */
export interface InstanceQuery {
  ruleStart: number;
  bindings: Record<string, string>;
  atom: string;
  condition?: BodyAtom;
}

/** The first screen of a model. */
export interface Opening {
  model?: ModelView;
  explanation?: Explanation;
}

export interface Solved {
  diagnostics: Diagnostic[];
  groundRules: number;
  undecidedRules: number;
  rules: RuleTable;
  models: ModelList;
  opening: Opening;
}

/** What changes when only comments and spacing do. */
export interface Relaid extends Pick<Solved, 'diagnostics' | 'rules' | 'opening'> {
  constants: Constant[];
}

/** Names a piece of long work, so that its progress finds its way back and it can be cancelled. */
export interface Job {
  id: number;
  /** How long it may search. Undefined is no limit. */
  seconds?: number;
}

/** A list of atoms that the window reads a page at a time. */
export type AtomList =
  | { kind: 'model'; model: number; query: AtomQuery }
  | { kind: 'only-in'; model: number; other: number; filter: string }
  | { kind: 'consequences'; list: keyof Consequences; filter: string };

export interface NativeRequest {
  aspif: Uint8Array;
  models: number;
  threads: number;
}

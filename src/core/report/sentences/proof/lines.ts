/**
 * The lines of a proof's reading. Like steps share a line: those by one rule from the same premises, a run of one rule,
 * symmetric cases, and cases that are left to the solver.
 *
 * From `paint(f,red)`, five steps by line 7 each rule out red for one neighbour. They are one line.
 */
import type { Row } from '../../../explain/answers.ts';
import type { CaseCited, Known, SettledFinding, StepFinding } from '../../../explain/proof/reading/findings.ts';
import { append } from '../../../support/collections.ts';
import { formatCount, listed, quoted } from '../../../support/english.ts';
import { capitalised } from '../rules.ts';
import { outcomeOf } from './gist.ts';
import { atomsText, distinct, given, linesName, literalOf, literalsText, pronounFor } from './literals.ts';
import { demandText, ruleReason, supportReason } from './reasons.ts';
import { tallyReason, tallyRows } from './tally.ts';

export type Readable = StepFinding | StepFinding<{ kind: 'settled'; finding: SettledFinding }>;

export interface Line {
  gives: Known[];
  uses: Known[];
  /** Why, as a clause that follows what it gives. With `isSentence`, it is the whole line. */
  words: string;
  isSentence?: true;
  /** The steps that it reads, for those who open it. */
  steps: Readable[];
  /** Rows that belong to the line, and are no steps. */
  notes?: Row[];
  /** The lines inside a case, or those that a line of an outline stands for. */
  inner?: Line[];
  /** The steps inside a case, which are yet to be made into lines. */
  innerSteps?: readonly StepFinding[];
  supposes?: Known;
  search?: number;
  /** Set on a line of an outline that stands for several. */
  isSection?: true;
}

/** From this many on, a run of one rule is one line. */
const MIN_RUN = 3;
/** Steps by different rules share a line only while it can name all that they give. */
const MAX_JOINED = 4;

export function linesOf(steps: readonly Readable[]): Line[] {
  return joinRoutine(runsOf(besideSiblings(steps))).flatMap((run) => {
    const [first] = run;
    const isPair = first.kind === 'alike' || routineOf(first) !== undefined || run.every(isSiblingOf(first));
    return run.length >= (isPair ? 2 : MIN_RUN) ? sharedLine(run) : run.map(lineOf);
  });
}

/** For a step that only follows a definition: which way it goes. Such steps share a line whatever their rules. */
function routineOf(step: Readable): 'derived' | 'needed' | 'unsupported' | undefined {
  const areTrue = step.gives.length > 0 && step.gives.every(({ holds }) => holds);
  if (step.kind === 'support' && !step.isLoop) return step.mustHold ? (areTrue ? 'needed' : undefined) : 'unsupported';
  const isForward = step.kind === 'rule' && !step.count && !step.viaBody && !step.hasAlternatives;
  return isForward && areTrue && !step.rule.place.pin ? 'derived' : undefined;
}

function joinRoutine(runs: readonly Readable[][]): Readable[][] {
  const joined: Readable[][] = [];
  for (const run of runs) {
    const before = joined.at(-1) ?? [];
    const routine = routineOf(run[0]);
    const areAlike = routine !== undefined && before.length > 0 && routine === routineOf(before[0]);
    if (areAlike && [...before, ...run].flatMap(({ gives }) => gives).length <= MAX_JOINED) before.push(...run);
    else joined.push(run);
  }
  return joined;
}

/** The same for steps that can share a line. */
function kindOf(step: Readable): string | undefined {
  const signs = [...new Set(step.gives.map(({ holds }) => holds))].join();
  if (step.gives.length === 0) return undefined;
  switch (step.kind) {
    case 'rule':
      return step.count ? undefined : `rule ${step.rule.span?.start} ${step.viaBody} ${signs}`;
    case 'support':
      return step.mustHold || step.isLoop ? undefined : `support ${step.gives[0].name}`;
    case 'settled': {
      const { places, isOneStep, isPartial } = step.finding;
      return `settled ${places.map(({ span }) => span?.start).join()} ${signs} ${isOneStep} ${isPartial}`;
    }
    case 'alike':
      return `alike ${step.like.atom}`;
    case 'suppose':
      return isLeftToSolver(step) ? 'search' : undefined;
    default:
      return undefined;
  }
}

function isLeftToSolver({ steps }: CaseCited): boolean {
  return steps.length === 1 && steps[0].kind === 'search';
}

/** The same for steps by one rule from the same undecided premises. */
function familyOf(step: Readable): string | undefined {
  const kind = step.kind === 'rule' ? kindOf(step) : undefined;
  return kind && `${kind} ${step.uses.flatMap((known) => (known.settled ? [] : literalOf(known))).join()}`;
}

function isSiblingOf(first: Readable): (step: Readable) => boolean {
  return (step) => familyOf(first) !== undefined && familyOf(step) === familyOf(first);
}

/** Moves each step up to the first of its family, which it can follow since it uses the same. */
function besideSiblings(steps: readonly Readable[]): Readable[] {
  const families = new Map<string | Readable, Readable[]>();
  for (const step of steps) append(families, familyOf(step) ?? step, step);
  return [...families.values()].flat();
}

function runsOf(steps: readonly Readable[]): Readable[][] {
  const runs: Readable[][] = [];
  let lastKind: string | undefined;
  for (const step of steps) {
    const kind = kindOf(step);
    if (kind !== undefined && kind === lastKind) runs.at(-1)?.push(step);
    else runs.push([step]);
    lastKind = kind;
  }
  return runs;
}

export function lineOf(step: Readable): Line {
  const line = { gives: step.gives, uses: step.uses, steps: [step] };
  switch (step.kind) {
    case 'rule':
      return { ...line, words: ruleReason(step) };
    case 'support':
      return { ...line, words: supportReason(step) };
    case 'tally':
      return { ...line, words: tallyReason(step), notes: tallyRows(step) };
    case 'search':
      return { ...line, words: 'the solver finds no model otherwise', search: step.number };
    case 'suppose':
      return { ...line, ...caseLine(step), isSentence: true, supposes: step.supposed };
    case 'alike': {
      const swaps = listed(step.swap.map((pair) => pair.map(quoted).join(' and ')));
      return { ...line, words: `${casesText(step.gives)} fails alike, with ${swaps} swapped.`, isSentence: true };
    }
    case 'settled': {
      const lines = linesName(step.finding.places.map(({ place }) => place));
      const [{ holds }] = step.gives;
      const how = holds ? `by ${lines}` : `${lines} cannot give ${pronounFor(step.gives)}`;
      const cause = step.finding.isOneStep ? given(step.uses) : `, ultimately because of ${literalsText(step.uses)}`;
      const others = cause && step.finding.isPartial ? ', among others' : '';
      return { ...line, words: `${how}${cause}${others}` };
    }
  }
}

/** The cases whose opposites these are. */
function casesText(gives: readonly Known[]): string {
  return literalsText(gives.map((known) => ({ ...known, holds: !known.holds })));
}

function leadOf({ demand }: CaseCited): string {
  return demand ? `${capitalised(demandText(demand))}. ` : '';
}

function caseLine(step: CaseCited): Pick<Line, 'words' | 'innerSteps' | 'search'> {
  const suppose = `${leadOf(step)}Suppose ${literalsText([step.supposed])}`;
  const last = step.steps[step.steps.length - 1];
  if (last.kind === 'search' && isLeftToSolver(step)) {
    return { words: `${suppose}: the solver finds no model.`, search: last.number };
  }
  return { words: `${suppose}: then ${outcomeOf(step.steps)}.`, innerSteps: step.steps };
}

function sharedLine(run: readonly Readable[]): Line {
  const gives = run.flatMap((step) => step.gives);
  const own = new Set(gives.map(({ atom }) => atom));
  const outside = (literals: readonly Known[]): Known[] => distinct(literals.filter(({ atom }) => !own.has(atom)));
  const uses = outside(run.flatMap((step) => step.uses));
  const line = { gives, uses, steps: [...run] };
  const [first] = run;

  if (first.kind === 'alike') {
    return { ...line, words: `${casesText(gives)} fail alike, by symmetry.`, isSentence: true };
  }
  if (first.kind === 'suppose') {
    const words = `${leadOf(first)}The solver finds no model in any of these ${formatCount(run.length)} cases.`;
    const inner = run.map((step) => lineOf(step.kind === 'suppose' ? { ...step, demand: undefined } : step));
    return { gives, uses, steps: [], words, isSentence: true, inner, isSection: true };
  }

  const isChain = run.some((step) => step.uses.some(({ atom }) => own.has(atom)));
  return { ...line, words: `${isChain ? 'in turn, ' : ''}${sharedReason({ ...first, gives, uses }, run, outside)}` };
}

/** The words of one step, `whole`, that gives all that the run does. `outside` leaves out what the run itself gives. */
function sharedReason(whole: Readable, run: readonly Readable[], outside: (literals: Known[]) => Known[]): string {
  if (whole.kind === 'support') {
    const steps = run.filter((step) => step.kind === 'support');
    const attempts = steps.flatMap((step) => step.attempts).map((one) => ({ ...one, fails: outside(one.fails) }));
    return supportReason({ ...whole, attempts }, outside(steps.map(({ subject }) => subject)));
  }
  if (whole.kind !== 'rule') return lineOf(whole).words;
  const steps = run.filter((step) => step.kind === 'rule');
  const body = outside(steps.flatMap((step) => step.body));
  if (routineOf(whole) === 'derived') return `by ${linesName(steps.map(({ rule }) => rule.place))}${given(body)}`;
  const head = distinct(steps.flatMap((step) => step.head));
  return ruleReason({ ...whole, body, head: whole.viaBody ? head : outside(head) });
}

/** What a line gives, to stand before its words. */
export function givesText({ gives }: Line): string {
  const agree = gives.every(({ holds }) => holds === gives[0].holds);
  const areSaid = gives.some(({ sayings }) => sayings?.fails);
  return agree && !areSaid ? atomsText(gives) : literalsText(gives);
}

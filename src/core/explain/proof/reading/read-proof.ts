/** From the steps of a proof to findings, which cite the source as it stands now. */
import { isConstraint, literalsOf, type Predicate, type Rule } from '../../../analysis/program.ts';
import { atomOf, groundLiteral, isPositive, type GroundLiteral } from '../../../ground/ground-formula.ts';
import type { AtomTable } from '../../../ground/store/atoms.ts';
import { CERTAIN, POSSIBLE, type AtomId } from '../../../ground/store/atoms.ts';
import type { Heads } from '../../heads.ts';
import { placeOf } from '../../quoting.ts';
import { Swap } from '../cases/swap.ts';
import type { Prover, Task } from '../prover.ts';
import { footprintOf, hasStep, stepsBehind, type Cause, type Demand, type Step, type Supposition } from '../steps.ts';
import type { Cited, Known, ProofFinding, StepFinding } from './findings.ts';
import { isOutright, settledPart } from './settled.ts';
import { knownOf, StepReader } from './step-reader.ts';

/** The number under which a `search` step can be opened, if it can. */
export type NumberSearch = (search: Step) => number | undefined;

export interface Reading {
  prover: Prover;
  heads: Heads;
  task: Task;
  numberOf: NumberSearch;
}

export function readProof(steps: readonly Step[], { prover, heads, task, numberOf }: Reading): ProofFinding {
  const { ground, clauses } = prover;
  const { atoms } = ground;
  const reader = clauses && new StepReader(clauses, heads);
  const settled = reader?.settled ?? [];
  const known = (literal: GroundLiteral): Known => {
    const atom = atomOf(literal);
    const isChoice = atoms.state(atom) === POSSIBLE && clauses?.isChoice(atom);
    return { ...knownOf(atoms, atom, isPositive(literal)), ...(isChoice && { isChoice }) };
  };
  const settledIn = new Map<Supposition, AtomId[]>();
  const toldDemands = new Set<Demand>();

  const caseOf = (cause: Supposition): Cited => {
    const isFirst = cause.demand !== undefined && !toldDemands.has(cause.demand);
    if (cause.demand) toldDemands.add(cause.demand);
    const demand = isFirst && cause.demand ? reader?.demand(cause.demand) : undefined;
    const before = settled.length;
    const inner = cause.steps.map(findingOf);
    settledIn.set(cause, settled.slice(before));
    return { kind: 'suppose', supposed: known(cause.literal), steps: inner, demand };
  };

  const alikeOf = ({ like, swap }: Extract<Cause, { kind: 'alike' }>): Cited => {
    // This case rests on the images of the facts that the other rests on.
    const { atom: imageOf } = new Swap(swap, atoms);
    for (const atom of new Set(settledIn.get(like))) {
      if (atoms.state(imageOf(atom)) === atoms.state(atom)) settled.push(imageOf(atom));
    }
    const pairs = swap.map(([one, other]): [string, string] => [atoms.terms.text(one), atoms.terms.text(other)]);
    return { kind: 'alike', like: known(like.literal), swap: pairs };
  };

  const citedOf = (step: Step): Cited => {
    const { cause } = step;
    if (cause.kind === 'suppose') return caseOf(cause);
    if (cause.kind === 'alike') return alikeOf(cause);
    if (cause.kind === 'search' || !reader) return { kind: 'search', number: numberOf(step) };
    // The steps behind a counting argument are not told, but it rests on their facts.
    if (cause.kind === 'crowding') stepsBehind(cause).forEach(citedOf);
    reader.turnTo(step);
    if (cause.kind === 'crowding') return reader.crowding(cause);
    if (cause.kind === 'rule') return reader.rule(cause.clause);
    return cause.kind === 'tally' ? reader.tally(cause.need, cause.room) : reader.support(cause.atoms, cause.isLoop);
  };

  const findingOf = (step: Step): StepFinding => {
    const before = settled.length;
    const cited = citedOf(step);
    const facts = [...new Set(settled.slice(before))].map((atom) => settledLiteral(atoms, atom));
    return { ...cited, gives: step.gives.map(known), uses: [...step.uses, ...facts].map(known) };
  };

  const findings = steps.map(findingOf);
  // In a longer proof, what is merely absent is noise. Where one rule is the whole proof, it is the reason.
  const isOneRule = steps.length === 1 && steps[0].cause.kind === 'rule';
  const part = settledPart(settled, ground, heads, isOneRule);
  for (const premise of reader?.settledPremises ?? []) {
    const node = part.nodes.get(premise.atom);
    if (node && (isOutright(node) || (node.kind === 'no-rule' && !premise.negated))) premise.isRange = true;
  }
  const spans = part.settled.flatMap(({ places }) => places.flatMap(({ span }) => span ?? []));
  const rules = rulesBeneath(steps, settled, { atoms, heads, task });
  return {
    ...part,
    steps: findings,
    rules: [...rules.flatMap(({ pin, syntax }) => (pin ? [] : syntax)), ...spans],
    constraints: rules.filter(isConstraint).map((rule) => placeOf(ground.program, rule)),
  };
}

function settledLiteral(atoms: AtomTable, atom: AtomId): GroundLiteral {
  return groundLiteral(atom, atoms.state(atom) !== CERTAIN);
}

/** The rules that the steps cite, and those that they rely on not to give an atom. */
function rulesBeneath(
  steps: readonly Step[],
  settled: readonly AtomId[],
  { atoms, heads, task }: { atoms: AtomTable; heads: Heads; task: Task },
): Rule[] {
  const { clauses, supported } = footprintOf(steps);
  const rules = new Set([...clauses].map(({ rule }) => rule));
  const absent = settled.filter((atom) => atoms.state(atom) < POSSIBLE);
  for (const atom of new Set([...supported, ...absent])) for (const { rule } of heads.matching(atom)) rules.add(rule);
  if (!hasStep(steps, 'search')) return [...rules];

  // The solver may have relied on anything that the core or the goal depends on.
  const predicates = new Set<Predicate>(task.goal === undefined ? [] : [atoms.predicate(atomOf(task.goal))]);
  const include = (rule: Rule): void => {
    rules.add(rule);
    for (const { predicate } of literalsOf([rule.head, ...rule.body])) predicates.add(predicate);
  };
  for (const rule of new Set(task.core?.map((instance) => instance.rule))) include(rule);
  for (const { definitions } of predicates) for (const { rule } of definitions) include(rule);
  return [...rules];
}

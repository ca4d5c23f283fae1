/** A proof, or one case of it, in a clause: "no `at(maths,_)` is left for line 9". */
import type { RulePlace } from '../../../explain/findings.ts';
import type { DemandFinding, ProofFinding, RuleCited, StepFinding } from '../../../explain/proof/reading/findings.ts';
import { listed, quoted } from '../../../support/english.ts';
import { ruleName } from '../rules.ts';
import { atomsText, lineName, linesName } from './literals.ts';
import { allows, demandText, derives, forbidden, hold, ruleReason, supportReason } from './reasons.ts';
import { tallyReason } from './tally.ts';

/** Past this many steps, the last of them no longer says what the proof is about. */
const MAX_TOLD_BY_END = 24;
/** A split is what a proof is about if its cases have this share of the steps. */
const MAIN_SHARE = 0.3;

export function gistOf({ steps, constraints }: ProofFinding): string {
  const last = steps[steps.length - 1];
  if (last.kind === 'suppose') {
    const condition = last.supposed.holds ? 'with it' : 'without it';
    return `${condition}, ${overview([...steps, ...last.steps], last.steps, constraints) ?? outcomeOf(last.steps)}`;
  }
  if (last.gives.length === 0) return overview(steps, steps, constraints) ?? reasonOf(last);
  // The gist follows "It holds in no model", and not the author's sentence for the atom.
  return reasonOf({ ...last, gives: last.gives.map((known) => ({ ...known, sayings: undefined })) });
}

/** What the steps of a case come to. They end in a clash. */
export function outcomeOf(steps: readonly StepFinding[]): string {
  const last = steps[steps.length - 1];
  if (steps.some(({ kind }) => kind === 'suppose')) return 'every further case fails';
  if (last.kind === 'rule') return breachOf(last);
  if (last.kind === 'support') return `nothing is left to give ${atomsText([last.subject])}`;
  return last.kind === 'tally' ? tallyReason(last) : 'the solver finds no model';
}

export function stepCount(steps: readonly { kind: string; steps?: readonly StepFinding[] }[]): number {
  return steps.reduce((sum, step) => sum + 1 + stepCount(step.steps ?? []), 0);
}

function reasonOf(step: StepFinding): string {
  if (step.kind === 'rule') return ruleReason(step);
  if (step.kind === 'support') return supportReason(step);
  return step.kind === 'tally' ? tallyReason(step) : 'the solver finds no model otherwise';
}

/** For steps to a clash that their last one does not sum up. `inScope` has them and those around them. */
function overview(
  inScope: readonly StepFinding[],
  steps: readonly StepFinding[],
  constraints: readonly RulePlace[],
): string | undefined {
  const last = steps[steps.length - 1];
  const takesCases = steps.some(({ kind }) => kind === 'suppose') || last.kind === 'search';
  const goals = inScope.filter(demandsOneAtom);
  const endsInDetail = last.kind === 'support' && goals.length > 0 && last.subject.atom !== goals[0].gives[0].atom;
  if (!takesCases && (last.kind === 'tally' || (steps.length <= MAX_TOLD_BY_END && !endsInDetail))) return undefined;

  if (goals.length === 1) return goalText(goals[0], constraints);
  const split = mainSplit(steps);
  if (split) return `${demandText(split)}, and every case fails`;
  if (constraints.length === 0) return takesCases ? 'every case ends in a clash' : undefined;
  const manner = ['be met', 'both be met'].at(constraints.length - 1) ?? 'all be met';
  return `${constraintsName(constraints)} cannot ${manner}`;
}

/** Such as the step by `1 <= |{done}| <= 1.` */
function demandsOneAtom(step: StepFinding): step is StepFinding<RuleCited> {
  if (step.kind !== 'rule' || step.gives.length !== 1 || !step.gives[0].holds) return false;
  return step.count?.isOneAtom === true && !step.rule.place.pin && step.uses.every(({ settled }) => settled);
}

function goalText({ rule, gives }: StepFinding<RuleCited>, constraints: readonly RulePlace[]): string {
  const others = constraints.filter(({ line }) => line !== rule.place.line);
  const within = others.length > 0 ? ` within ${constraintsName(others)}` : '';
  return `there is no way to get ${atomsText(gives)} (line ${rule.place.line})${within}`;
}

function mainSplit(steps: readonly StepFinding[]): DemandFinding | undefined {
  const cases = steps.filter((step) => step.kind === 'suppose');
  const [demand, ...others] = cases.flatMap((step) => step.demand ?? []);
  const isMain = others.length === 0 && cases.at(0)?.demand && stepCount(cases) >= MAIN_SHARE * stepCount(steps);
  return isMain ? demand : undefined;
}

function constraintsName(places: readonly RulePlace[]): string {
  const written = places.filter(({ pin }) => !pin);
  const pins = places.filter(({ pin }) => pin).map(ruleName);
  const noun = written.length > 1 ? 'constraints' : 'constraint';
  return listed([...(written.length > 0 ? [`the ${noun} at ${linesName(written)}`] : []), ...pins]);
}

function breachOf(step: StepFinding<RuleCited>): string {
  const { rule, head, count } = step;
  const line = lineName(rule.place);
  if (rule.place.pin || count?.side === 'both') return `${line} cannot be met`;
  if (count?.side === 'upper' && head.length > 0) return `${hold(head)}, but ${line} ${allows(count)}`;
  if (count?.side === 'lower') {
    const pattern = quoted(count.pattern);
    if (count.isOneAtom) return `${pattern} fails, which ${line} demands`;
    return count.open > 0 ? `too few ${pattern} are left for ${line}` : `no ${pattern} is left for ${line}`;
  }
  const banned = forbidden(step);
  if (banned.length > 0) return `${hold(banned)}, which ${line} forbids`;
  return derives(step) ? `${line} gives ${atomsText(head)}, which is ruled out` : `${line} cannot be met`;
}

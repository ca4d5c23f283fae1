/** The reason for one step, as a clause: "line 7 rules it out, given `edge(a,b)` and `paint(b,red)`". */
import type {
  CountFinding,
  DemandFinding,
  Known,
  RuleCited,
  StepFinding,
  SupportCited,
} from '../../../explain/proof/reading/findings.ts';
import { formatCount, quoted } from '../../../support/english.ts';
import { atomsText, given, hasDenial, lineName, linesName, literalsText, pronounFor, without } from './literals.ts';

const MAX_NAMED_CASES = 3;

export function amount(count: number): string {
  return count === 1 ? 'one' : formatCount(count);
}

function needs({ pattern, isOneAtom, lower }: CountFinding): string {
  return isOneAtom && lower === 1 ? `demands ${quoted(pattern)}` : `needs ${amount(lower)} ${quoted(pattern)}`;
}

export function allows({ pattern, upper }: CountFinding): string {
  return `allows ${upper <= 0 ? 'no' : `only ${amount(upper)}`} ${quoted(pattern)}`;
}

export function hold(literals: readonly Known[]): string {
  return `${atomsText(literals)} ${literals.length === 1 ? 'holds' : 'hold'}`;
}

function oneOf(cases: readonly Known[]): string {
  if (cases.length <= MAX_NAMED_CASES) return literalsText(cases, 'or');
  const [{ name }] = cases;
  const areAlike = cases.every((known) => known.holds && known.name === name);
  return `one of ${formatCount(cases.length)} ${areAlike ? `${quoted(name)} atoms` : 'things'}`;
}

/** Why there are just these cases. */
export function demandText(demand: DemandFinding): string {
  if ('cases' in demand) return `${atomsText([demand.subject])} needs ${oneOf(demand.cases)}`;
  const { rule, count, alternatives } = demand;
  return `${lineName(rule.place)} ${count ? needs(count) : `needs ${oneOf(alternatives)}`}`;
}

/** For the clash with a constraint that is no count: the undecided atoms that it forbids together, if all are true. */
export function forbidden({ rule, head, body, count }: RuleCited): Known[] {
  if (rule.place.kind !== 'constraint' || count) return [];
  const atoms = [...head, ...body.filter(({ settled }) => !settled)];
  return head.length > 0 && atoms.every(({ holds }) => holds) ? atoms : [];
}

/** Whether the head simply gives its atoms. */
export function derives({ rule, head, hasAlternatives }: RuleCited): boolean {
  return (
    rule.place.kind !== 'constraint' && !hasAlternatives && head.length > 0 && head.every(({ negated }) => !negated)
  );
}

export function ruleReason(step: StepFinding<RuleCited>): string {
  const { rule, body, head, gives, viaBody, count, hasAlternatives } = step;
  const line = lineName(rule.place);
  const isClash = gives.length === 0;
  if (rule.place.pin) return isClash ? `${line} cannot be met` : 'pinned';
  if (count) return countReason(step, count);

  const rulesOut = hasDenial(gives) ? `by ${line}` : `${line} rules ${pronounFor(gives)} out`;
  const forbids = rule.place.kind === 'constraint' && head.length > 0;
  const banned = forbidden(step);
  if (isClash && banned.length > 1) {
    return `${line} forbids ${atomsText(banned)} together${given(body.filter(({ settled }) => settled))}`;
  }
  if (isClash && forbids) return `${line} rules out ${atomsText(head)}${given(body)}, yet ${theyHold(head)}`;
  if (isClash && derives(step)) return `${line} gives ${atomsText(head)}${given(body)}, yet that is ruled out`;
  if (isClash) return `${line} cannot be met${given([...body, ...head])}`;

  const otherwise = otherwiseText(gives);
  const isPairwise = forbids && gives.every(({ holds }) => !holds);
  if (viaBody && isPairwise) return `${rulesOut}${given([...head, ...body])}`;
  if (viaBody && forbids) return `${otherwise} ${line} would rule out ${atomsText(head)}${given(body)}`;
  if (viaBody && derives(step)) return `${otherwise} ${line} would give ${atomsText(head)}${given(body)}`;
  if (viaBody) return `${otherwise} ${line} could not be met${given([...body, ...head])}`;

  if (gives.every(({ holds }) => !holds)) return `${rulesOut}${given([...body, ...head])}`;
  if (hasAlternatives) return `the only way left to meet ${line}${given([...body, ...head])}`;
  return `by ${line}${given(body)}`;
}

/** Supposes the opposite of what a step gives, or of any one thing that it gives. */
function otherwiseText(gives: readonly Known[]): string {
  if (hasDenial(gives)) return 'otherwise';
  const word = gives.some(({ holds }) => holds) ? 'without' : 'with';
  return `${word} ${['it', 'either'].at(gives.length - 1) ?? 'any one of them'},`;
}

function theyHold(literals: readonly Known[]): string {
  return literals.length === 1 ? 'it holds' : 'they hold';
}

function countReason(step: StepFinding<RuleCited>, count: NonNullable<RuleCited['count']>): string {
  const { rule, body, head, gives, viaBody } = step;
  const line = lineName(rule.place);
  const isBroken = gives.length === 0 || viaBody;
  const condition = viaBody ? `${otherwiseText(gives)} ` : '';
  const lead = `${condition}${line}`;
  if (count.side === 'both' || count.upper < 0) return `${lead} has bounds that no count can meet${given(body)}`;

  if (count.side === 'upper') {
    if (head.length === 0) return `${lead} ${allows(count)}${given(body)}`;
    return `${lead} ${allows(count)}${given(body)}, ${isBroken ? 'but' : 'and'} ${hold(head)}`;
  }
  if (isBroken) return `${lead} ${needs(count)}${given(body)}, but ${shortfall(head, count)}`;
  if (count.isOneAtom) return `${line} demands it${given(body)}`;
  return `${line} ${needs(count)}${given(body)}, and ${othersFail(head)}`;
}

function shortfall(failing: readonly Known[], { open, isOneAtom }: NonNullable<RuleCited['count']>): string {
  if (open > 0) return `only ${amount(open)} can hold`;
  const arePossible = failing.length > 0 && failing.every(({ settled }) => !settled);
  if (isOneAtom) return arePossible ? 'that is ruled out' : 'nothing can give it';
  if (!arePossible) return failing.some(({ settled }) => !settled) ? 'none is left' : 'nothing can give one';
  return `${['the only one is', 'both are'].at(failing.length - 1) ?? `all ${formatCount(failing.length)} are`} ruled out`;
}

function othersFail(failing: readonly Known[]): string {
  const possible = failing.filter(({ settled }) => !settled);
  if (possible.length === 0) return 'no other can hold';
  if (possible.length < failing.length) return 'no other is left';
  if (possible.length === 1) return `${atomsText(possible)} is ruled out`;
  return `the other ${formatCount(possible.length)} are ruled out`;
}

/** `subjects` are those of a run of such steps. */
export function supportReason(step: StepFinding<SupportCited>, subjects = [step.subject]): string {
  const { subject, mustHold, isLoop, attempts, gives } = step;
  const needy = attempts.filter(({ needsOwn }) => needsOwn).map(({ rule }) => rule.place);
  const others = attempts.filter(({ needsOwn }) => !needsOwn);
  const failures = others.flatMap(({ fails }) => fails);
  if (needy.length > 0) {
    const lines = linesName([...needy, ...others.map(({ rule }) => rule.place)]);
    if (gives.every(({ holds }) => holds)) return `needed for ${atomsText(subjects)} (${lines})${given(failures)}`;
    return `${otherwiseText(gives)} ${lines} could not give ${atomsText(subjects)}${given(failures)}`;
  }
  const it = mustHold ? 'it' : pronounFor(gives);
  const places = others.map(({ rule }) => rule.place);
  const lack = places.length > 0 ? `${linesName(places)} cannot give ${it}` : `nothing can give ${it}`;
  const reason = isLoop ? `only a loop could give ${it}${given(failures)}` : `${lack}${without(failures)}`;
  return mustHold ? `${atomsText([subject])} must hold, but ${reason}` : reason;
}

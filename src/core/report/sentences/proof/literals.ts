/** Lists of literals, with like ones said once: "`paint(X,red)` for X in {a, b, c}". */
import { writeLiteral } from '../../../checker/proof/steps.ts';
import type { RulePlace } from '../../../explain/findings.ts';
import type { Known } from '../../../explain/proof/reading/findings.ts';
import { append } from '../../../support/collections.ts';
import { formatCount, listed, quoted } from '../../../support/english.ts';
import { ruleName } from '../rules.ts';

/** From this many on, like atoms are a pattern. */
const MIN_PATTERN = 4;
const MIN_LOOKED_UP = 3;
/** Past this many items, the rest of a list is counted. */
const MAX_ITEMS = 6;
const MAX_VALUES = 12;
export const VARIABLES = ['X', 'Y', 'Z'];

export function literalOf({ atom, holds }: Known): string {
  return writeLiteral(atom, holds);
}

export function distinct(literals: readonly Known[]): Known[] {
  return [...new Map(literals.map((known) => [known.atom, known])).values()];
}

/** Such as "line 12". */
export function lineName(place: RulePlace): string {
  return place.pin ? ruleName(place) : `line ${place.line}`;
}

/** Such as "lines 3 and 12". */
export function linesName(places: readonly RulePlace[]): string {
  const lines = [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b);
  if (lines.length === 1) return lineName(places[0]);
  const items = runsIn(lines).flatMap((run): Item[] => {
    if (run.length > 2) return [{ text: `${run[0]} to ${run.at(-1)}`, size: run.length }];
    return run.map((line) => ({ text: String(line), size: 1 }));
  });
  return `lines ${shortList(items)}`;
}

/** As L writes a set: `{1..4, 7}`. */
export function setText(values: readonly string[]): string {
  const members = [...new Set(values)];
  const areNumbers = members.every((value) => /^-?\d+$/.test(value));
  const items = areNumbers ? ranges(members.map(Number)) : members;
  if (items.length <= MAX_VALUES) return `{${items.join(', ')}}`;
  return `{${items.slice(0, MAX_VALUES - 2).join(', ')}, … ${formatCount(members.length)} in all}`;
}

function ranges(numbers: number[]): string[] {
  return runsIn(numbers).flatMap((run) => (run.length > 2 ? `${run[0]}..${run.at(-1)}` : run.map(String)));
}

/** The runs of consecutive numbers. */
function runsIn(numbers: number[]): number[][] {
  const runs: number[][] = [];
  for (const number of numbers.sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs;
}

/** Each with its `not`. */
export function literalsText(literals: readonly Known[], conjunction = 'and', maxItems = MAX_ITEMS): string {
  return shortList(groupsOf(literals).flatMap(itemsOf), conjunction, maxItems);
}

/** By predicate and value. */
function groupsOf(literals: readonly Known[]): Known[][] {
  const groups = new Map<string, Known[]>();
  for (const known of distinct(literals)) append(groups, `${known.holds} ${known.name} ${known.args.length}`, known);
  return [...groups.values()];
}

/** The atoms alone, whatever their values. */
export function atomsText(literals: readonly Known[]): string {
  return literalsText(literals.map((known) => ({ ...known, holds: true })));
}

/** Whether one of them reads as a denial, such as “the kiln is not lit”. "It" would then mean the denial, not the atom. */
export function hasDenial(literals: readonly Known[]): boolean {
  return literals.some(({ holds, sayings }) => !holds && sayings?.fails !== undefined);
}

/** How the reason of a step refers back to the atoms that the step gives. */
export function pronounFor(gives: readonly Known[]): string {
  if (hasDenial(gives)) return 'the opposite';
  return gives.length > 1 ? 'them' : 'it';
}

/** Such as ", given `a` and `not b`", or nothing. */
export function given(literals: readonly Known[]): string {
  const telling = literals.filter(({ isRange }) => !isRange);
  const items = groupsOf(telling).flatMap((group) => lookedUp(group) ?? itemsOf(group));
  return telling.length > 0 ? `, given ${shortList(items)}` : '';
}

/** Such as " without `a` or `b`", if all are false. Otherwise as `given`. */
export function without(literals: readonly Known[]): string {
  const telling = literals.filter(({ isRange }) => !isRange);
  const areAbsent = telling.length > 0 && telling.every(({ holds, sayings }) => !holds && !sayings);
  if (!areAbsent) return given(literals);
  return ` without ${literalsText(
    telling.map((known) => ({ ...known, holds: true })),
    'or',
  )}`;
}

/** Several settled atoms that agree in some argument, as `teaches(kim,_)`. The step's details have each of them. */
function lookedUp(group: readonly Known[]): Item | undefined {
  const [{ name, args }] = group;
  if (group.length < MIN_LOOKED_UP || group.some((known) => !known.settled || !known.holds || sayingFor(known)))
    return undefined;
  const shared = args.map((arg, position) => (group.every((known) => known.args[position] === arg) ? arg : '_'));
  if (shared.every((arg) => arg === '_')) return undefined;
  return { text: `${formatCount(group.length)} ${quoted(`${name}(${shared.join()})`)} atoms`, size: group.length };
}

/** A part of a list, and how many things it stands for. */
interface Item {
  text: string;
  size: number;
}

function shortList(items: readonly Item[], conjunction = 'and', maxItems = MAX_ITEMS): string {
  const texts = items.map(({ text }) => text);
  if (items.length <= maxItems) return listed(texts, conjunction);
  const rest = items.slice(maxItems - 2).reduce((sum, { size }) => sum + size, 0);
  return listed([...texts.slice(0, maxItems - 2), `${formatCount(rest)} more`], conjunction);
}

/** Numbers go by size, and all else by its text. */
function byArguments(a: Known, b: Known): number {
  const position = a.args.findIndex((arg, index) => arg !== b.args[index]);
  const [left, right] = [a.args[position], b.args[position]];
  return Number(left) - Number(right) || (left < right ? -1 : 1);
}

function sayingFor({ sayings, holds }: Known): string | undefined {
  const sentence = holds ? sayings?.holds : sayings?.fails;
  return sentence && `“${sentence}”`;
}

/** One pattern, if the atoms are every combination of their values. Otherwise each by itself. */
function itemsOf(group: readonly Known[]): Item[] {
  const [{ name, args, holds }] = group;
  const columns = args.map((_, position) => [...new Set(group.map((known) => known.args[position]))]);
  const varying = columns.filter((values) => values.length > 1);
  const combinations = varying.reduce((product, values) => product * values.length, 1);
  const isPattern =
    sayingFor(group[0]) === undefined &&
    group.length >= MIN_PATTERN &&
    combinations === group.length &&
    varying.length <= VARIABLES.length;
  if (!isPattern)
    return group
      .toSorted(byArguments)
      .map((known) => ({ text: sayingFor(known) ?? quoted(literalOf(known)), size: 1 }));

  const pattern = columns.map((values) => (values.length > 1 ? VARIABLES[varying.indexOf(values)] : values[0]));
  const sets = varying.map((values, index) => `${VARIABLES[index]} in ${setText(values)}`);
  const literal = quoted(writeLiteral(`${name}(${pattern.join()})`, holds));
  return [{ text: `${literal} for ${sets.join(', ')}`, size: group.length }];
}

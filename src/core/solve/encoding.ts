import type { Bindings } from '../analysis/evaluate.ts';
import { isConstraint, type Rule } from '../analysis/program.ts';
import { CERTAIN, POSSIBLE, type AtomId } from '../ground/atoms.ts';
import type { Count } from '../ground/constraints.ts';
import { atomOf, literalsIn, type Ground, type GroundJunction, type GroundLiteral } from '../ground/ground-formula.ts';
import { RuleReader, type GroundProgram, type GroundRule } from '../ground/ground-program.ts';
import { instanceOf, type Instance } from '../ground/instances.ts';
import { Aspif, type SolverLiteral } from './aspif.ts';

/** Where the rules of an encoding go. */
export interface RuleSink {
  rule(head: readonly number[], body: readonly SolverLiteral[], choice?: boolean): unknown;
  atLeast(head: readonly number[], bound: number, literals: readonly SolverLiteral[]): unknown;
}

/**
 * What to do with an instance. A guarded one applies only while its guard is true. Without its guard a constraint asks
 * nothing, and any other rule allows its head but does not demand it; so dropping a guard never removes a model.
 */
export type Treatment = (rule: Rule, bindings: Bindings) => 'keep' | 'guard' | 'drop';

type Part = GroundLiteral | GroundJunction;

/**
 * The undecided part of a ground program as plain solver rules. Solver atoms 1 to `shown.length` are the undecided
 * atoms. The rest are helpers that stand for nested sentences; each is defined by an equivalence, so that models
 * correspond one to one, and none reaches the user.
 */
export class Encoding<Sink extends RuleSink = Aspif> {
  readonly shown: AtomId[] = [];
  /** The instances that apply only while their solver atom, the key, is true. */
  readonly guarded = new Map<number, Instance>();
  /** True if some rule cannot be met, whatever is chosen. */
  contradictory = false;
  private readonly variables: Int32Array;
  private nextVariable: number;
  private readonly negations = new Map<number, number>();

  constructor(
    private readonly ground: GroundProgram,
    readonly sink: Sink,
    treat?: Treatment,
  ) {
    const { atoms, instances } = ground;
    this.variables = new Int32Array(atoms.size);
    for (let atom = 0; atom < atoms.size; atom++) {
      if (atoms.state(atom) === POSSIBLE) this.variables[atom] = this.shown.push(atom);
    }
    this.nextVariable = this.shown.length + 1;
    for (const atom of ground.free) sink.rule([this.variables[atom]], [], true);

    const reader = new RuleReader(ground.reader(ground.undecidedWorld()));
    for (const rule of ground.openRules) {
      instances.forEach(rule, (bindings) => {
        const treatment = treat?.(rule, bindings);
        const groundRule = treatment !== 'drop' && reader.read(rule, bindings);
        if (!groundRule || this.asksNothing(groundRule)) return;
        const body = this.conjunction(groundRule.body, []);
        if (treatment === 'guard') body.push(this.guard(instanceOf(rule, bindings), groundRule, body));
        if (groundRule.kind === 'count') this.count(groundRule.count, body);
        else if (groundRule.kind === 'sentence') this.head(groundRule.head, body);
        else if (typeof groundRule.head === 'number') sink.rule([this.literal(groundRule.head)], body, true);
      });
    }
  }

  /** The solver literal that says that an undecided atom has this value. */
  literalFor(atom: AtomId, holds: boolean): SolverLiteral {
    return holds ? this.variables[atom] : -this.variables[atom];
  }

  private guard(instance: Instance, groundRule: GroundRule, body: readonly SolverLiteral[]): number {
    const guard = this.nextVariable++;
    this.guarded.set(guard, instance);
    this.sink.rule([guard], [], true);
    if (groundRule.kind !== 'count' && !isConstraint(instance.rule)) {
      const allowed = literalsIn(groundRule.head).flatMap((literal) => (literal > 0 ? [this.literal(literal)] : []));
      if (allowed.length > 0) this.sink.rule(allowed, [...body, -guard], true);
    }
    return guard;
  }

  private asksNothing(rule: GroundRule): boolean {
    if (rule.kind !== 'count') return rule.head === true;
    const { lower, upper, atoms } = rule.count;
    return atoms.length <= upper && (lower <= 0 || this.certainAmong(atoms) >= lower);
  }

  private certainAmong(atoms: readonly AtomId[]): number {
    return atoms.reduce((count, atom) => count + Number(this.ground.atoms.state(atom) === CERTAIN), 0);
  }

  private literal(literal: GroundLiteral): SolverLiteral {
    return this.literalFor(atomOf(literal), literal > 0);
  }

  /** Adds to `body` literals that together mean the formula, which is not false. */
  private conjunction(formula: Ground, body: SolverLiteral[]): SolverLiteral[] {
    if (typeof formula === 'number') body.push(this.literal(formula));
    else if (typeof formula === 'object' && formula.all) for (const part of formula.parts) this.conjunction(part, body);
    else if (typeof formula === 'object') body.push(this.helperFor(formula.parts));
    return body;
  }

  /** A new atom that follows from each of the formulas. */
  private helperFor(alternatives: readonly Part[]): number {
    const helper = this.nextVariable++;
    for (const part of alternatives) this.sink.rule([helper], this.conjunction(part, []));
    return helper;
  }

  private forbid(body: readonly SolverLiteral[]): void {
    if (body.length === 0) this.contradictory = true;
    this.sink.rule([], body);
  }

  private head(formula: Ground, body: readonly SolverLiteral[]): void {
    if (typeof formula === 'object' && formula.all) return formula.parts.forEach((part) => this.head(part, body));
    if (typeof formula === 'number' && formula > 0) return void this.sink.rule([this.literal(formula)], body);
    if (formula === true) return;
    const parts = formula === false ? [] : typeof formula === 'number' ? [formula] : formula.parts;
    const forbidden = parts.filter((part) => typeof part === 'number' && part < 0) as GroundLiteral[];
    if (forbidden.length === parts.length) return this.forbid([...body, ...forbidden.map((not) => this.literal(-not))]);

    // `not a` in a disjunction is `not not a` in the body: unlike `a` there, it needs no support for `a`.
    const condition = forbidden.map((not) => -this.negationOf(not));
    const head = parts.flatMap((part) => {
      if (typeof part === 'number') return part > 0 ? [this.literal(part)] : [];
      const helper = this.helperFor([part]);
      this.head(part, [helper]);
      return [helper];
    });
    this.sink.rule(head, [...body, ...condition]);
  }

  private negationOf(not: GroundLiteral): number {
    let helper = this.negations.get(not);
    if (helper === undefined) this.negations.set(not, (helper = this.helperFor([not])));
    return helper;
  }

  private count({ lower, upper, atoms }: Count, body: readonly SolverLiteral[]): void {
    const open = atoms.map((atom) => this.variables[atom]).filter((variable) => variable > 0);
    const certain = atoms.length - open.length;
    if (lower > upper || lower > atoms.length || upper < certain) return this.forbid(body);
    const reaches = (bound: number): number => {
      const helper = this.nextVariable++;
      this.sink.atLeast([helper], bound - certain, open);
      return helper;
    };
    if (lower > certain) this.forbid([...body, -reaches(lower)]);
    if (upper < atoms.length) this.forbid([...body, reaches(upper + 1)]);
  }
}

/** The statements that have models print their undecided atoms. */
export function showAll(encoding: Encoding): Aspif {
  const shows = new Aspif();
  for (let variable = 1; variable <= encoding.shown.length; variable++) shows.show(variable);
  return shows;
}

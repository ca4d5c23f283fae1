/** Grounding as the definition has it: every rule under every substitution, with nothing pruned. */
import { type Literal, partsOf, type Program, type Rule, type Sentence } from '../programs/structure.ts';
import { type SetExpression, type Term, variablesOf } from '../programs/structure.ts';

export type Formula = boolean | { atom: string; negated: boolean } | { junction: 'and' | 'or'; parts: Formula[] };

export interface Instance {
  line: number;
  bindings: Record<string, string>;
  kind: 'fact' | 'maybe' | 'rule' | 'constraint';
  body: Formula;
  /** True for a cardinality rule. */
  head: Formula;
  count?: { lower: number; upper: number; atoms: string[] };
}

type Value = number | string;
type Assignment = Map<unknown, Value>;

const applied = (name: string, args: (Value | undefined)[]) =>
  args.includes(undefined) ? undefined : args.length > 0 ? `${name}(${args.join(',')})` : name;

const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0 ? undefined : Math.trunc(a / b)),
  '%': (a, b) => (b === 0 ? undefined : a - b * Math.trunc(a / b)),
};

function relate(a: Value | undefined, relation: string, b: Value | undefined): boolean | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (relation === '=') return a === b;
  if (relation === '!=') return a !== b;
  const both = (pattern: RegExp) => pattern.test(String(a)) && pattern.test(String(b));
  if (!both(/^-?\d+$/) && !both(/^[a-z]\w*$/)) return undefined;
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[relation];
}

export function instantiate(program: Program): { instances: Instance[]; metUndefined: boolean } {
  const constants = new Map<string, Value | undefined>();
  const types = new Map<string, Value[]>();
  let metUndefined = false;

  function value(term: Term, given: Assignment = new Map()): Value | undefined {
    if (typeof term === 'number') return term;
    if ('name' in term) return constants.get(term.name) ?? term.name;
    if ('variable' in term) return given.get(term.variable);
    if ('quantifier' in term) return given.get(term);
    if ('functor' in term)
      return applied(
        term.functor,
        term.args.map((arg) => value(arg, given)),
      );
    if ('minus' in term) return value({ operator: '-', left: 0, right: term.minus }, given);
    const [a, b] = [value(term.left, given), value(term.right, given)];
    return typeof a === 'number' && typeof b === 'number' ? OPERATIONS[term.operator](a, b) : undefined;
  }

  function extensions(given: Assignment, keys: [key: unknown, type: string][]): Assignment[] {
    return keys.reduce(
      (all, [key, type]) => all.flatMap((one) => types.get(type).map((member) => new Map(one).set(key, member))),
      [given],
    );
  }

  function members(set: SetExpression): Value[] {
    if ('members' in set) return set.members.map((member) => value(member));
    if ('type' in set) return types.get(set.type);
    if ('where' in set) return extensions(new Map(), Object.entries(set.where)).map((given) => value(set.term, given));
    if ('low' in set) {
      const [low, high] = [Number(value(set.low)), Number(value(set.high))];
      return Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);
    }
    const [left, right] = [members(set.left), members(set.right)];
    if (set.operator === '+') return [...left, ...right];
    return left.filter((member) => right.includes(member) === (set.operator === '*'));
  }

  const atomOf = ({ predicate, args }: Literal, given: Assignment) =>
    applied(
      predicate,
      args.map((arg) => value(arg, given)),
    );

  function formula(sentence: Sentence, given: Assignment, inHead: boolean): Formula {
    if ('junction' in sentence)
      return { ...sentence, parts: sentence.parts.map((part) => formula(part, given, inHead)) };
    const negated = sentence.negated ?? false;
    const whenUndefined = () => {
      metUndefined = true;
      return inHead;
    };
    if ('relation' in sentence) {
      const result = relate(value(sentence.left, given), sentence.relation, value(sentence.right, given));
      return result === undefined ? whenUndefined() : result !== negated;
    }
    const over = (word: string, junction: 'and' | 'or', outer: Assignment, inner: (given: Assignment) => Formula) => {
      const found = partsOf(sentence).filter((part) => part['quantifier'] === word);
      if (found.length === 0) return inner(outer);
      return {
        junction,
        parts: extensions(
          outer,
          found.map((part) => [part, part['type']]),
        ).map(inner),
      };
    };
    return over('some', 'or', given, (chosen) =>
      over('every', 'and', chosen, (all) => {
        const atom = atomOf(sentence, all);
        return atom === undefined ? whenUndefined() : { atom, negated };
      }),
    );
  }

  function instancesOf(rule: Rule, index: number): Instance[] {
    const { head } = rule;
    const typed = (variables: string[]) => variables.map((name): [string, string] => [name, rule.types[name]]);
    const fixed = variablesOf('counted' in head ? [head.lower, head.upper, rule.body] : [head, rule.body]);
    return extensions(new Map(), typed(fixed)).map((given): Instance => {
      const bindings = Object.fromEntries([...given].map(([name, member]) => [name, String(member)]));
      const base = { line: index + 1, bindings, body: rule.body ? formula(rule.body, given, false) : true };
      if ('counted' in head) {
        const counted = typed(variablesOf(head.counted).filter((name) => !fixed.includes(name)));
        const atoms = [...new Set(extensions(given, counted).flatMap((all) => atomOf(head.counted, all) ?? []))];
        const [lower, upper] = [head.lower, head.upper].map((bound) => Number(value(bound, given)));
        return { ...base, kind: 'constraint', head: true, count: { lower, upper, atoms } };
      }
      if ('maybe' in head) {
        const parts = [head.maybe, { ...head.maybe, negated: true }];
        return { ...base, kind: 'maybe', head: formula({ junction: 'or', parts }, given, true) };
      }
      const parts = partsOf(head);
      const forbids = parts.every((part) => !('predicate' in part) || part['negated']);
      const isGround = !parts.some((part) => 'variable' in part || 'quantifier' in part);
      const kind = forbids ? 'constraint' : !rule.body && 'predicate' in head && isGround ? 'fact' : 'rule';
      return { ...base, kind, head: formula(head, given, true) };
    });
  }

  for (const [name, term] of Object.entries(program.constants)) constants.set(name, value(term));
  for (const [name, set] of Object.entries(program.types)) types.set(name, [...new Set(members(set))]);
  const instances = program.rules.flatMap(instancesOf);
  return { instances, metUndefined };
}

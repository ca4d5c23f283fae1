/** An L program as data. The reference reads this and the engine reads its print-out, so they share no parser. */

export type Term =
  | number
  | { name: string }
  | { variable: string }
  | { quantifier: 'some' | 'every'; type: string }
  | { functor: string; args: Term[] }
  | { operator: '+' | '-' | '*' | '/' | '%'; left: Term; right: Term }
  | { minus: Term };

export interface Literal {
  predicate: string;
  args: Term[];
  negated?: boolean;
}

export interface Comparison {
  relation: '<' | '<=' | '>' | '>=' | '=' | '!=';
  left: Term;
  right: Term;
  negated?: boolean;
}

export type Sentence = Literal | Comparison | { junction: 'and' | 'or'; parts: Sentence[] };

export interface Rule {
  head: Sentence | { maybe: Literal } | { lower: Term; counted: Literal; upper: Term };
  body?: Sentence;
  /** The type of each variable that the rule may use. */
  types: Record<string, string>;
  /** Which occurrences of a variable show its type. `older` is `last`, with `some t X` in a body. */
  typing?: 'first' | 'last' | 'all' | 'older';
  /** Writes `A, B` for `A and B`. */
  commas?: boolean;
}

export type SetExpression =
  | { members: Term[] }
  | { low: Term; high: Term }
  | { type: string }
  | { term: Term; where: Record<string, string> }
  | { operator: '+' | '*' | '\\'; left: SetExpression; right: SetExpression };

/** Rule number `i`, from 0, is printed on line `i + 1`, and the declarations follow. */
export interface Program {
  constants: Record<string, Term>;
  types: Record<string, SetExpression>;
  rules: Rule[];
}

/** Every object inside the value, itself included, in the order in which it is printed. */
export function partsOf(value): object[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(partsOf)];
}

export function variablesOf(value): string[] {
  return [...new Set(partsOf(value).flatMap((part) => ('variable' in part ? [String(part.variable)] : [])))];
}

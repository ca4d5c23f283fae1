import { stronglyConnected } from '../analysis/components.ts';
import { isConstraint, literalsOf, type Literal, type Program, type Rule } from '../analysis/program.ts';

/** Predicates and rules that depend on each other. */
export interface Stratum {
  predicates: number[];
  rules: Rule[];
}

/** The head literals that a rule can make true. */
export function givenBy(rule: Rule): Literal[] {
  if (isConstraint(rule)) return [];
  return rule.head.kind === 'literal' ? [rule.head] : literalsOf([rule.head]).filter(({ negated }) => !negated);
}

/** The components of the graph in which a predicate needs its rules, and a rule needs the predicates in `needs`. */
export function strataOf(
  program: Program,
  rules: readonly Rule[],
  needs = (rule: Rule): Literal[] => literalsOf(rule.body),
): Stratum[] {
  // Only the predicates that these rules give are nodes, numbered after the rules. A large file is mostly facts.
  const nodeOf = new Int32Array(program.predicates.length).fill(-1);
  const predicates: number[] = [];
  const givers: number[][] = [];
  rules.forEach((rule, index) => {
    for (const { predicate } of givenBy(rule)) {
      if (nodeOf[predicate.id] < 0) {
        nodeOf[predicate.id] = predicates.push(predicate.id) - 1;
        givers.push([]);
      }
      givers[nodeOf[predicate.id]].push(index);
    }
  });
  const successors = (node: number): number[] => {
    if (node >= rules.length) return givers[node - rules.length];
    const nodes: number[] = [];
    for (const { predicate } of needs(rules[node])) {
      if (nodeOf[predicate.id] >= 0) nodes.push(rules.length + nodeOf[predicate.id]);
    }
    return nodes;
  };
  return stronglyConnected(rules.length + predicates.length, successors).map((nodes) => {
    const stratum: Stratum = { predicates: [], rules: [] };
    for (const node of nodes.length > 1 ? nodes.sort((a, b) => a - b) : nodes) {
      if (node < rules.length) stratum.rules.push(rules[node]);
      else stratum.predicates.push(predicates[node - rules.length]);
    }
    return stratum;
  });
}

import type { Sample } from '../for-all.ts';
import { distinct, givenBy, literalsIn } from '../reference/formulas.ts';
import { instantiate } from '../reference/instances.ts';
import { partsOf, variablesOf } from './structure.ts';

const has = (value, test: (part) => unknown) => partsOf(value).some(test);
const nests = (outer: string) => (part) =>
  part.junction === outer && part.parts.some((inner) => inner.junction && inner.junction !== outer);

const IN_SENTENCES: Record<string, (part) => unknown> = {
  constant: (part) => part.name === 'k',
  variable: (part) => part.variable,
  'variable in arithmetic': (part) => part.operator && variablesOf(part).length > 0,
  'unary minus': (part) => part.minus,
  function: (part) => part.functor,
  some: (part) => part.quantifier === 'some',
  every: (part) => part.quantifier === 'every',
  'quantifier in a function': (part) => part.functor && has(part, (inner) => inner.quantifier),
  'quantifier over an empty type': (part) => part.quantifier && part.type === 'none',
  'quantifier under not': (part) => part.negated && has(part, (inner) => inner.quantifier),
  'some with every': (part) => part.predicate && distinct(part.args.flatMap((arg) => arg.quantifier ?? [])).length > 1,
  not: (part) => part.predicate && part.negated,
  'and in or': nests('or'),
  'or in and': nests('and'),
  ...Object.fromEntries([...'+-*/%'].map((operator) => [operator, (part) => part.operator === operator])),
};

function dependsOnItself(
  { instances }: Sample,
  through: (path: { negations: number; atoms: string[] }) => boolean,
): boolean {
  const edges = instances.flatMap((instance) =>
    givenBy(instance).flatMap((from) => literalsIn(instance.body).map((to) => ({ from, ...to }))),
  );
  const closes = (atoms: string[], negations: number): boolean =>
    edges.some(({ from, atom, negated }) => {
      if (from !== atoms.at(-1)) return false;
      const total = negations + Number(negated);
      if (atom === atoms[0]) return through({ negations: total, atoms });
      return atoms.length < 3 && !atoms.includes(atom) && closes([...atoms, atom], total);
    });
  return distinct(edges.map(({ from }) => from)).some((atom) => closes([atom], 0));
}

const entries = (
  names: string[],
  test: (name: string) => (sample: Sample) => boolean,
  label = (name: string) => name,
) => Object.fromEntries(names.map((name) => [label(name), test(name)]));
const inRules = (test: (rule) => unknown) => (sample: Sample) => sample.program.rules.some(test);
const inTypes = (test: (part) => unknown) => (sample: Sample) => has(sample.program.types, test);

/** Every construct of the language, with a test of whether a program uses it. */
export const CONSTRUCTS: Record<string, (sample: Sample) => boolean> = {
  ...entries(
    Object.keys(IN_SENTENCES),
    (name) => inRules(({ head }) => has(head, IN_SENTENCES[name])),
    (name) => `${name} in a head`,
  ),
  ...entries(
    Object.keys(IN_SENTENCES),
    (name) => inRules(({ body }) => has(body, IN_SENTENCES[name])),
    (name) => `${name} in a body`,
  ),
  ...entries(['<', '<=', '>', '>=', '=', '!='], (relation) =>
    inRules((rule) => has(rule, (part) => part.relation === relation)),
  ),
  ...entries(
    [...'+*\\'],
    (operator) => inTypes((part) => part.operator === operator && part.left.members),
    (name) => `set ${name}`,
  ),
  ...entries(
    ['members', 'low', 'type', 'where'],
    (field) => inTypes((part) => field in part),
    (name) => `set with ${name}`,
  ),
  ...entries(
    ['first', 'last', 'all', 'older'],
    (typing) => inRules((rule) => rule.typing === typing && variablesOf(rule.body).length),
    (name) => `typing ${name}`,
  ),
  'negated comparison': inRules((rule) => has(rule, (part) => part.relation && part.negated)),
  'variable of an empty type': inRules((rule) => variablesOf(rule).some((name) => rule.types[name] === 'none')),
  maybe: inRules(({ head, body }) => head.maybe && body),
  'counted variable': inRules(({ head, body }) => head.counted && !body && variablesOf(head.counted).length),
  'variable bound': inRules(({ head }) => head.counted && variablesOf([head.lower, head.upper]).length),
  'undefined operation': ({ program }) => instantiate(program).metUndefined,
  recursion: (sample) => dependsOnItself(sample, ({ negations, atoms }) => negations === 0 && atoms.length > 1),
  'odd loop': (sample) => dependsOnItself(sample, ({ negations }) => negations % 2 === 1),
  'even loop': (sample) => dependsOnItself(sample, ({ negations }) => negations === 2),
  'head cycle': (sample) =>
    dependsOnItself(
      sample,
      ({ negations, atoms }) =>
        negations === 0 &&
        atoms.length > 1 &&
        sample.instances.some(
          (one) => one.head['junction'] === 'or' && atoms.every((atom) => givenBy(one).includes(atom)),
        ),
    ),
  'no model': ({ models }) => models.length === 0,
  'many models': ({ models }) => models.length > 4,
};

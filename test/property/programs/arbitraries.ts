/** Random programs over so few atoms that brute force is quick, and that rules often meet. */
import fc from 'fast-check';
import { distinct, givenBy } from '../reference/formulas.ts';
import { instantiate } from '../reference/instances.ts';
import type { Program } from './structure.ts';

const MOST_HEAD_ATOMS = 10;
const MOST_INSTANCES = 60;

const pick = fc.constantFrom;
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (one: number, outOf: number) => weighted([outOf - one, pick(false)], [one, pick(true)]);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const list = (item, minLength: number, maxLength: number) => fc.array(item, { minLength, maxLength, size: 'max' });
const named = (...names: string[]) => record({ name: pick(...names) });
const variable = (...names: string[]) => record({ variable: pick(...names) });
const applied = (...args) => record({ functor: pick('f'), args: fc.tuple(...args) });
const operation = (operators: string, left, right) => record({ operator: pick(...operators), left, right });

// `n` is always a type of integers and `N` one of its members, so declarations and bounds are always defined.
const integer = weighted([8, pick(1, 2, 0)], [1, pick(-1, 3)], [2, named('k', 'm')]);
const member = weighted(
  [6, integer],
  [2, named('a', 'b')],
  [1, applied(pick(1, 2))],
  [1, operation('+-', integer, pick(1))],
);
const range = record({
  low: weighted([4, pick(1, 0)], [1, named('k')]),
  high: weighted([4, pick(2, 1)], [1, named('m')]),
});
const builder = fc.oneof(
  record({
    term: fc.oneof(
      applied(variable('N')),
      operation('+-*%', variable('N'), pick(1, 2)),
      operation('+*', named('k'), variable('N')),
    ),
    where: pick({ N: 'n' }),
  }),
  record({ term: operation('+-*', variable('N'), variable('M')), where: pick({ N: 'n', M: 'n' }) }),
);

function setOver(...types: string[]) {
  const simple = weighted(
    [4, record({ members: list(member, 1, 3) })],
    [2, range],
    [2, record({ type: pick(...types) })],
    [1, builder],
  );
  const pair = operation('+*\\', simple, simple);
  return weighted([6, simple], [3, pair], [1, operation('+*\\', pair, simple)], [1, operation('+*\\', simple, pair)]);
}

const typeName = weighted([6, pick('n')], [5, pick('t')], [2, pick('u')], [1, pick('none')]);
const anyVariable = weighted([5, variable('X')], [3, variable('Y')], [1, variable('N')]);
const operand = weighted([3, anyVariable], [2, integer]);
const arithmetic = weighted(
  [4, operation('+-', anyVariable, pick(1))],
  [4, operation('+-*/%', operand, operand)],
  [1, operation('+-*/%', operation('+-*/%', operand, operand), operand)],
  [1, operation('+-*/%', operand, operation('+-*/%', operand, operand))],
  [1, record({ minus: anyVariable })],
);
const plainTerm = weighted(
  [10, anyVariable],
  [4, member],
  [3, arithmetic],
  [1, applied(weighted([3, anyVariable], [1, arithmetic]))],
);
const quantified = record({ quantifier: pick('some', 'every'), type: typeName });
const anyTerm = weighted([12, plainTerm], [4, quantified], [1, applied(quantified)]);

const atom = (predicates: string[], ...args) => record({ predicate: pick(...predicates), args: fc.tuple(...args) });
const proposition = atom(['a', 'b', 'c', 'd', 'e']);
const typedAtom = (term) =>
  weighted([3, atom(['a', 'b', 'p', 'k'])], [7, atom(['p', 'q'], term)], [2, atom(['r'], term, term)]);
const literal = (atoms, negations: number) =>
  fc.tuple(atoms, sometimes(negations, 10)).map(([positive, negated]) => ({ ...positive, negated }));
const comparison = record({
  relation: pick('=', '!=', '<', '<=', '>', '>=', '='),
  left: plainTerm,
  right: plainTerm,
  negated: sometimes(1, 6),
});

function sentence(leaf, plain: number, junctions: string[]) {
  const joined = (part) => record({ junction: pick(...junctions), parts: list(part, 2, 3) });
  const pair = record({ junction: pick('and', 'or'), parts: list(leaf, 2, 2) });
  return weighted([plain, leaf], [4, joined(leaf)], [2, joined(weighted([2, leaf], [1, pair]))]);
}

function rules(plainAtom, anyAtom, bodyLeaf) {
  const bound = (...usual: number[]) =>
    weighted([8, pick(...usual)], [1, named('k')], [1, variable('N')], [1, operation('+-', variable('N'), pick(1))]);
  const rule = (head, bodies: number) =>
    record({
      head,
      body: weighted([10 - bodies, pick(undefined)], [bodies, sentence(bodyLeaf, 6, ['and', 'and', 'or'])]),
      types: record({ X: typeName, Y: typeName, N: pick('n') }),
      typing: pick('first', 'last', 'all', 'older'),
      commas: sometimes(1, 5),
    });
  return {
    fact: rule(plainAtom, 0),
    definite: rule(anyAtom, 10),
    general: rule(sentence(literal(anyAtom, 2), 1, ['or', 'or', 'and']), 5),
    maybe: rule(record({ maybe: plainAtom }), 3),
    forbid: rule(sentence(literal(anyAtom, 10), 14, ['or', 'and']), 8),
    count: rule(record({ lower: bound(1, 0, 1, 2), counted: plainAtom, upper: bound(1, 2, 0, 3) }), 4),
  };
}

const typed = rules(
  typedAtom(plainTerm),
  typedAtom(anyTerm),
  weighted([4, literal(typedAtom(anyTerm), 3)], [1, comparison]),
);
const plain = rules(proposition, proposition, literal(proposition, 3));
const mixture = (kinds, weights: Record<string, number>) =>
  weighted(...Object.entries(weights).map(([kind, weight]) => [weight, kinds[kind]]));
const usual = { fact: 3, definite: 6, general: 3, maybe: 3, forbid: 1, count: 1 };
const concatenated = (...lists) => fc.tuple(...lists).map((parts) => parts.flat());

/** Rules with one plain atom on each side, which soon close into cycles. */
const link = record({ head: proposition, body: literal(proposition, 1), types: pick({}) });
const ruleLists = weighted(
  [6, list(mixture(typed, usual), 1, 7)],
  [3, list(mixture(plain, usual), 1, 8)],
  [2, concatenated(list(plain.general, 1, 2), list(link, 1, 7), list(mixture(plain, usual), 0, 2))],
  [2, concatenated(list(typed.maybe, 1, 3), list(mixture(typed, { definite: 2, forbid: 3, count: 2 }), 1, 5))],
  [2, concatenated(list(plain.maybe, 1, 5), list(mixture(plain, { definite: 3, forbid: 4, count: 1 }), 1, 8))],
);

function isSmall(program: Program): boolean {
  const { instances } = instantiate(program);
  return instances.length <= MOST_INSTANCES && distinct(instances.flatMap(givenBy)).length <= MOST_HEAD_ATOMS;
}

export const programs: fc.Arbitrary<Program> = fc.noBias(
  record({
    constants: record({ k: pick(1, 2, 0), m: fc.oneof(named('k'), operation('+-*', named('k'), pick(1))) }),
    types: record({
      n: range,
      none: pick({ members: [] }, { low: 2, high: 1 }),
      t: setOver('n'),
      u: setOver('n', 't', 'none'),
    }),
    rules: ruleLists,
  }).filter(isSmall),
);

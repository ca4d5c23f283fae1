import { describe, expect, it } from 'vitest';
import { graphOf, names } from './graph-of.ts';

const edgesOf = (text: string) =>
  graphOf(text).edges.map(({ from, to, kind, negated }) => `${from} ${kind}${negated ? ' not' : ''} ${to}`);

describe('the dependency graph', () => {
  it('keeps the fields that scripts read', () => {
    expect(graphOf('wet.\n  slips if /* often */ wet,\n not grip.')).toEqual({
      predicates: [
        { id: 'wet/0', name: 'wet', arity: 0, facts: 1, rules: 0, line: 1, column: 1, start: 0, end: 4 },
        { id: 'slips/0', name: 'slips', arity: 0, facts: 0, rules: 1, line: 2, column: 3, start: 7, end: 43 },
        { id: 'grip/0', name: 'grip', arity: 0, facts: 0, rules: 0, line: 3, column: 6, start: 38, end: 42 },
      ],
      rules: [
        {
          id: 'rule@2:3',
          kind: 'derive',
          text: 'slips if wet, not grip.',
          head: [{ predicate: 'slips/0', kind: 'positive' }],
          body: [
            { predicate: 'wet/0', negated: false },
            { predicate: 'grip/0', negated: true },
          ],
          ...{ line: 2, column: 3, start: 7, end: 43 },
        },
      ],
      edges: [
        { from: 'slips/0', to: 'wet/0', kind: 'positive', negated: false, rules: ['rule@2:3'] },
        { from: 'slips/0', to: 'grip/0', kind: 'negative', negated: true, rules: ['rule@2:3'] },
      ],
      groups: [],
    });
  });

  it.each([
    ['maybe a if b, not c.', ['a/0 choice b/0', 'a/0 choice not c/0']],
    ['a and (b or c) if d.', ['a/0 positive d/0', 'b/0 choice d/0', 'c/0 choice d/0']],
    ['type t = {1, 2}. p(some t) and q(every t) if a.', ['p/1 choice a/0', 'q/1 positive a/0']],
    ['not a if b or not c.', ['a/0 constraint b/0', 'a/0 constraint not c/0']],
    ['a and not b if c.', ['a/0 positive c/0', 'b/0 constraint c/0']],
    ['type t = {1}. 0 <= |{p(t X)}| <= 1 if a.', ['p/1 constraint a/0']],
    ['p(1) if p, 1 < 2.', ['p/1 positive p/0']],
    ['constructor if toString.', ['constructor/0 positive toString/0']],
  ])('gives the edges of %s', (text, edges) => expect(edgesOf(text)).toEqual(edges));

  it('makes the rest of a disjunction depend on a `not` in it', () => {
    expect(edgesOf('a or not b.')).toContain('a/0 choice not b/0');
  });

  it('merges equal edges, and counts each rule once', () => {
    const { edges, predicates } = graphOf('p(1) and p(2) if a, a. p(3) if a. p(4). not p(5).');
    expect(edges.map(({ rules }) => rules)).toEqual([['rule@1:1', 'rule@1:24']]);
    expect(predicates[0]).toMatchObject({ id: 'p/1', rules: 2, facts: 1 });
  });

  it('finds recursion, through `not` too, but not through a constraint', () => {
    expect(graphOf('a if b. b if a. c if not d. d if c. e if e. f if g. not g if f.').groups).toEqual([
      { predicates: ['a/0', 'b/0'], throughNot: false },
      { predicates: ['c/0', 'd/0'], throughNot: true },
      { predicates: ['e/0'], throughNot: false },
    ]);
  });

  it('counts columns in characters', () => {
    expect(graphOf('a. /* 😀 */ b.').predicates[1].column).toBe(12);
  });

  it('stays linear for a rule that is wide on both sides', () => {
    const graph = graphOf(`${names('h', 300).join(', ')} if ${names('b', 300).join(', ')}. b7 if h3.`);
    expect(graph.edges).toHaveLength(601);
    expect(graph.groups).toEqual([{ predicates: ['h3/0', 'b7/0'], throughNot: false }]);
  });

  it('takes a cycle longer than the call stack is deep', () => {
    const text = names('p', 20_000).map((name, index) => `${name} if p${(index + 1) % 20_000}.`);
    expect(graphOf(text.join(' ')).groups[0].predicates).toHaveLength(20_000);
  });
});

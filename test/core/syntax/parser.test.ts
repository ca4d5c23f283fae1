import { describe, expect, it } from 'vitest';
import type * as ast from '../../../src/core/syntax/ast.ts';
import { reports } from '../analysis/snippets.ts';
import { parser } from './load-parser.ts';

/** The tree with brackets round every group. */
function grouped(text: string): string {
  const show = (node: ast.Sentence | ast.Term | ast.SetExpression): string => {
    if ('parts' in node) return `[${node.parts.map(show).join(` ${node.kind} `)}]`;
    if ('operands' in node) {
      return `[${node.operands.map((operand, i) => (i > 0 ? ` ${node.operators[i - 1]} ` : '') + show(operand)).join('')}]`;
    }
    if ('operand' in node) return `[${node.kind} ${show(node.operand)}]`;
    if (node.kind === 'comparison') return `[${show(node.left)} ${node.operator} ${show(node.right)}]`;
    return node.kind === 'builder' ? `[${show(node.term)} where]` : text.slice(node.start, node.end);
  };
  const { tree, problems } = parser.parse(text);
  expect(problems).toEqual([]);
  const last = tree.statements.at(-1) as ast.Statement;
  return show(last.kind === 'rule' ? (last.body as ast.Sentence) : last.value);
}

describe('grouping', () => {
  it.each([
    ['x if a or b and c, d or e.', '[a or [b and c and d] or e]'],
    ['x if (a or b), not c.', '[[a or b] and [not c]]'],
    ['x if not 1 < 2 and a.', '[[not [1 < 2]] and a]'],
    ['x if (a) < (f(1)) or (a).', '[[a < f(1)] or a]'],
    ['const n = 1 - 2 * -3 % 4 + 5.', '[1 - [2 * [minus 3] % 4] + 5]'],
    ['type u = a + b * c \\ d + {}.', '[a + [b * c \\ d] + {}]'],
    ['type u = a + X where X in t.', '[[a + X] where]'],
    ['type a = {}. type u = a + X * 2 where X in t.', '[a + [[X * 2] where]]'],
    ['type a = {}. type u = (a + X) where X in t + {1}.', '[[[a + X] where] + {1}]'],
  ])('%s', (text, expected) => expect(grouped(text)).toBe(expected));
});

it('takes a name that starts like a keyword for a name', () => {
  expect(grouped('x if notable, not_now or iffy and inner.')).toBe('[[notable and not_now] or [iffy and inner]]');
});

it('takes every kind of space and line end for a space', () => {
  expect(grouped('\ufeffx\u00a0if\ta\u202fand\r\nb\u2003or // c\rd\u200b.')).toBe('[[a and b] or d]');
});

it('does not cut a long text at a full stop in a comment, or at a range', () => {
  const { tree, problems } = parser.parse('type t = {1..2}. /* a. b */ c // d.\n.\n'.repeat(500));
  expect([problems, tree.statements.length, tree.comments.length]).toEqual([[], 1000, 1000]);
});

it('parses a lone atom or term, and nothing more', () => {
  expect(parser.parseAtom(' p(1, X). ')).toMatchObject({ name: 'p', start: 1, end: 8 });
  expect(parser.parseTerm('-3')).toMatchObject({ kind: 'minus' });
  expect(['', 'not p', 'p. q', 'p if q', 'p('].map((text) => parser.parseAtom(text))).toEqual(Array(5).fill(undefined));
});

reports('not-before-group', 'error', [
  ['a if «not (b or not c)».', '', 'a if (not b and c).'],
  ['a if «not(b)».', '', 'a if not b.'],
  ['a if «not (p(some t), q)».', '', 'a if (not p(every t) or not q).'],
]);
reports('double-not', 'error', [['a if «not not b».']]);
reports('numeral-too-large', 'error', [['p(9007199254740991, «9007199254740992»).']]);
reports('set-operator', 'error', [['type u = {1} «-» {2}.', '', 'type u = {1} \\ {2}.']]);
reports('expected-set', 'error', [['type u = «3».', '', 'type u = {3}.']]);
reports('expected-term', 'error', [['type u = «{X}» where X in t.']]);

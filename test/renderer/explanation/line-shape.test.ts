import { expect, test } from 'vitest';
import { remarksOf, spellsRule } from '../../../src/renderer/explanation/line-shape.ts';
import { atom, node, rule } from './answers.ts';

const place = { key: '', level: 1, position: 1, siblings: 1 };

test('a line names its rule once', () => {
  const line = { ...place, row: atom('a'), rule: rule([]) };
  expect(remarksOf({ ...line, node: node([]) })).toEqual(['derived, line 4']);
  expect(remarksOf({ ...line, node: node([], { summary: 'not chosen' }) })).toEqual(['not chosen, line 4']);
  expect(remarksOf({ ...line, row: atom('a', { text: 'ruled out' }) })).toEqual(['ruled out by the rule at line 4']);
});

test('under `not`, a remark says that it is about the atom', () => {
  const fact = node([], { summary: 'a fact' });
  expect(remarksOf({ ...place, row: atom('a', { negated: true }), node: fact })).toEqual(['the atom is true: a fact']);
});

test.each([
  ['a if b(1, 2) and not c.', false],
  ['a(1, 2) if b(1,2), not c.', false],
  ['a if b(1, 2) and not c and d.', true],
  ['a if b(1, some t) and not c.', true],
  ['a if b(1, 2) and (not c or d).', true],
  ['a or e if b(1, 2) and not c.', true],
])('`%s` is spelt out above its children: %s', (source, spelt) => {
  const used = rule([atom('b(1,2)'), atom('c', { negated: true })], { source });
  expect(spellsRule({ ...place, row: atom('a'), rule: used, node: node([used]) })).toBe(spelt);
});

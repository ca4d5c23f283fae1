import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MAX_ERRORS } from '../../../../src/core/syntax/limits.ts';
import { repaired } from '../../analysis/problems-of.ts';
import { parser } from '../load-parser.ts';

const codesOf = (text: string): string[] => parser.parse(text).problems.map(({ code }) => code);

it('reports each slip of a text once, and keeps the statements between', () => {
  const text = 'a :- b.\nkept.\np(1 if q.\n% note\nr IF s\n\nalso_kept if t. u.';
  expect(codesOf(text)).toEqual([
    'foreign-operator',
    'unclosed-bracket',
    'foreign-comment',
    'keyword-case',
    'missing-full-stop',
  ]);
  expect(parser.parse(text).tree.statements.map(({ start, end }) => text.slice(start, end))).toEqual(['kept.', 'u.']);
});

it('finds a missing full stop before a statement that has a slip of its own', () => {
  expect(codesOf('a if b\n\nType t = {1}.')).toEqual(['missing-full-stop', 'keyword-case']);
});

it('is not sure of a foreign sign at which the grammar stops', () => {
  const [cut] = parser.parse('a if b, !.').problems;
  expect(cut.repair?.certain).toBe(false);
});

it('stops after many errors, and says so', () => {
  const codes = codesOf('a :- b.\n'.repeat(500));
  expect([codes.length, codes.at(-1)]).toEqual([MAX_ERRORS + 1, 'too-many-errors']);
});

const examples = new URL('../../../../resources/examples/', import.meta.url);

it.each(readdirSync(examples))('puts back any one full stop taken from %s', (name) => {
  const text = readFileSync(new URL(name, examples), 'utf8');
  for (const { end } of parser.parse(text).tree.statements) {
    const broken = text.slice(0, end - 1) + text.slice(end);
    const { problems } = parser.parse(broken);
    expect(problems.map(({ repair }) => repair && repaired(broken, repair))).toEqual([text]);
  }
});

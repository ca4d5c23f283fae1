import { expect, it } from 'vitest';
import { parse, query, read } from './parse.ts';

it('highlights as the comments of the highlight test say', () => {
  const text = read('test/highlight/lift.l');
  const captures = query('highlights').captures(parse(text));
  const nameAt = (row: number, column: number): string | undefined =>
    captures
      .filter(
        ({ node: { startPosition: from, endPosition: to } }) =>
          from.row === row && from.column <= column && column < to.column,
      )
      .sort((a, b) => b.patternIndex - a.patternIndex)[0]?.name;
  let codeRow = 0;
  expect.hasAssertions();
  text.split('\n').forEach((line, row) => {
    const [, name] = /^\/\/ *\^ (\S+)$/.exec(line) ?? [];
    if (name) expect(nameAt(codeRow, line.indexOf('^')), `line ${row + 1}`).toBe(name);
    else codeRow = row;
  });
});

it('highlights every token of the grammar', () => {
  const kinds: { type: string; named: boolean }[] = JSON.parse(read('src/node-types.json'));
  const patterns = read('queries/highlights.scm');
  expect(kinds.filter(({ type, named }) => !named && !patterns.includes(JSON.stringify(type)))).toEqual([]);
});

it('scopes a variable to its statement, and defines it where it gets its type', () => {
  const text = 'type u = f(X) where X in t. p(t Y) if q(Y).';
  const found = (kind: string): number[] =>
    query('locals')
      .captures(parse(text))
      .filter(({ name }) => name === `local.${kind}`)
      .map(({ node }) => node.startIndex);
  expect(found('scope')).toEqual([0, text.indexOf('p(')]);
  expect(found('definition')).toEqual([text.indexOf('X in'), text.indexOf('Y) if')]);
  expect(found('reference')).toEqual([...text.matchAll(/[XY]/g)].map(({ index }) => index));
});

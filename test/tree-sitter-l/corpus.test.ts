import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packageFolder, parse, read } from './parse.ts';

/** One case in the format of `tree-sitter test`: a name, perhaps `:error`, the input, and the tree. */
const CASE = /^={3,}\n(.+)\n(:error\n)?={3,}\n([^]*?)\n-{3,}\n([^=]*)/gm;

const files = readdirSync(new URL('test/corpus/', packageFolder)).map((name) => [name, read(`test/corpus/${name}`)]);

describe.each(files)('%s', (_, text) => {
  const cases = [...text.matchAll(CASE)];
  it('has no case that is passed over', () => expect(cases).toHaveLength(text.split(/^---+$/m).length - 1));

  for (const [, name, isError, input, tree] of cases) {
    it(name, () => {
      const root = parse(input);
      if (isError) expect(root.hasError).toBe(true);
      else expect(root.toString().replace(/\w+: /g, '')).toBe(tree.trim().replace(/\s+/g, ' '));
    });
  }
});

it('has a case for every kind of node', () => {
  const kinds: { type: string; named: boolean; subtypes?: unknown }[] = JSON.parse(read('src/node-types.json'));
  const trees = files.map(([, text]) => text).join('');
  const unseen = kinds.filter(
    ({ type, named, subtypes }) => named && !subtypes && !new RegExp(`\\(${type}\\b`).test(trees),
  );
  expect(unseen).toEqual([]);
});

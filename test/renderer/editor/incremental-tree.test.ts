import { readFileSync } from 'node:fs';
import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Language, type Node, Parser } from 'web-tree-sitter';
import { IncrementalTree } from '../../../src/renderer/editor/incremental-tree.ts';
import { differenceOf } from '../../../src/renderer/editor/text-difference.ts';

await Parser.init();
const language = await Language.load(readFileSync('resources/tree-sitter-l.wasm'));
const textOf = (text: string) => Text.of(text.split('\n'));

function parsed(text: Text) {
  const tree = new IncrementalTree(language, text);
  tree.parseFor(Infinity);
  return tree;
}

const outline = (node?: Node): unknown =>
  node && [node.type, node.startIndex, node.endIndex, node.startPosition, node.endPosition, node.children.map(outline)];

it('gives the tree of a fresh parse after several changes at once', () => {
  const piece = fc.constantFrom('', 'p. ', 'q(1) if\n  r.\n', '/* é𝒳\n */', 'type t = {a}.', '\n');
  fc.assert(
    fc.property(fc.array(fc.tuple(piece, piece, piece), { minLength: 1 }), (parts) => {
      const before = textOf(parts.map(([kept, removed]) => kept + removed).join(''));
      let to = 0;
      const edits = parts.map(([kept, removed, insert]) => {
        const from = to + kept.length;
        return { from, to: (to = from + removed.length), insert };
      });
      const changes = ChangeSet.of(edits, before.length);
      const [tree, fresh] = [parsed(before), parsed(changes.apply(before))];
      tree.edit(changes, changes.apply(before));
      tree.parseFor(Infinity);
      expect(outline(tree.tree?.rootNode)).toEqual(outline(fresh.tree?.rootNode));
      for (const each of [tree, fresh]) each.delete();
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('parses in slices, and starts again after an edit between two', () => {
  const before = textOf('edge(1, 2).\n'.repeat(2000));
  const tree = new IncrementalTree(language, before);
  tree.parseFor(-1);
  expect(tree.parsed).toBe(false);
  const changes = ChangeSet.of({ from: 0, insert: 'first.\n' }, before.length);
  tree.edit(changes, changes.apply(before));
  while (!tree.parsed) tree.parseFor(1);
  expect(tree.tree?.rootNode.namedChildCount).toBe(2001);
  expect(tree.tree?.rootNode.hasError).toBe(false);
});

it('finds the rule around a character', () => {
  const tree = parsed(textOf('a.b if c. /* d. */ const n = 1.'));
  const second = { start: 2, end: 9 };
  const found = [1, 2, 3, 8, 9, 13, 25, 99].map((offset) => tree.ruleAt(offset));
  expect(found).toEqual([{ start: 0, end: 2 }, second, second, second, undefined, undefined, undefined, undefined]);
});

it('replaces only what differs between two texts', () => {
  expect(differenceOf('a. b. c.', 'a. x. c.')).toEqual({ start: 3, end: 4, text: 'x' });
  expect(differenceOf('a. ', 'a. a. ')).toEqual({ start: 3, end: 3, text: 'a. ' });
});

import { readFileSync } from 'node:fs';
import { Parser, Query, type Node } from 'web-tree-sitter';
import { parser } from '../core/syntax/load-parser.ts';

export const packageFolder = new URL('../../tree-sitter-l/', import.meta.url);

export function read(path: string): string {
  return readFileSync(new URL(path, packageFolder), 'utf8').replaceAll('\r\n', '\n');
}

/** The tree as tree-sitter gives it, with its own recovery from errors. */
export function parse(text: string): Node {
  const tree = new Parser().setLanguage(parser.language).parse(text);
  if (!tree) throw new Error('The parser gave no tree.');
  return tree.rootNode;
}

export function query(name: string): Query {
  return new Query(parser.language, read(`queries/${name}.scm`));
}

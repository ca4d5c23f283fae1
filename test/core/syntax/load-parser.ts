import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadParser } from '../../../src/core/syntax/parser.ts';

export const grammarBytes = readFileSync(new URL('../../../resources/tree-sitter-l.wasm', import.meta.url));

export const parser = await loadParser({
  runtime: readFileSync(createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm')),
  grammar: grammarBytes,
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export const projectRoot = new URL('../', import.meta.url);
export const checksumFile = new URL('tree-sitter-l/src/checksums.json', projectRoot);

/** What the parser is built from, and what the build writes. */
const FILES = [
  'tree-sitter-l/grammar.js',
  'tree-sitter-l/tree-sitter.json',
  'tree-sitter-l/src/grammar.json',
  'tree-sitter-l/src/node-types.json',
  'tree-sitter-l/src/parser.c',
  'resources/tree-sitter-l.wasm',
];

/** The SHA-256 of each file as it is now. The line ends of a checkout do not count. */
export function grammarChecksums(): Record<string, string> {
  return Object.fromEntries(
    FILES.map((file) => {
      const bytes = readFileSync(new URL(file, projectRoot));
      const content = file.endsWith('.wasm') ? bytes : bytes.toString().replaceAll('\r\n', '\n');
      return [file, createHash('sha256').update(content).digest('hex')];
    }),
  );
}

/**
 * Regenerates tree-sitter-l/src and resources/tree-sitter-l.wasm from grammar.js: `npm run grammar`.
 * tree-sitter-l/README.md lists the tools that it needs.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checksumFile, grammarChecksums, projectRoot } from './grammar-files.ts';

const TREE_SITTER_VERSION = '0.27.1';
const wasiHeaders = process.env.WASI_INCLUDE ?? '/usr/include/wasm32-wasi';

function run(command: string, ...args: string[]): string {
  const cwd = new URL('tree-sitter-l/', projectRoot);
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const reason = isMissing ? 'is not installed; see tree-sitter-l/README.md' : 'failed';
    throw new Error(`${command} ${reason}.`, { cause: error });
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'whyl-grammar-'));
try {
  if (run('tree-sitter', '--version').split(/\s/)[1] !== TREE_SITTER_VERSION) {
    throw new Error(`Run: cargo install --locked tree-sitter-cli@${TREE_SITTER_VERSION}`);
  }
  run('tree-sitter', 'generate');

  // `tree-sitter build --wasm` downloads a toolchain. A stock clang makes the same kind of module.
  const object = join(scratch, 'parser.o');
  const target = ['--target=wasm32-unknown-emscripten', '-isystem', wasiHeaders, '-D__wasi__'];
  run('clang', ...target, '-fPIC', '-O2', '-fvisibility=hidden', '-Isrc', '-c', 'src/parser.c', '-o', object);
  const output = '../resources/tree-sitter-l.wasm';
  run('wasm-ld', '--experimental-pic', '-shared', '--strip-debug', '--export=tree_sitter_l', object, '-o', output);

  writeFileSync(checksumFile, `${JSON.stringify(grammarChecksums(), null, 2)}\n`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}

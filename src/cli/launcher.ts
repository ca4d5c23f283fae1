/**
 * Loads the command line's bundle with the bytecode that the build saved for it, since compiling it takes longer than
 * solving a small program. V8 ignores bytecode from another version, and then compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type { runCommandLine } from './command-line.ts';

export interface CommandLine {
  runCommandLine: typeof runCommandLine;
  /** Saves the bytecode of all that has run so far. */
  saveBytecode(): void;
}

export function loadCommandLine(folder: URL): CommandLine {
  const loaded = new Map<string, { script: Script; exports: unknown }>();
  const load = (path: string): unknown => {
    const known = loaded.get(path);
    if (known) return known.exports;
    const code = `(function (module, exports, require, __filename, __dirname) {${readFileSync(path, 'utf8')}\n})`;
    const cachedData = existsSync(`${path}.bytecode`) ? readFileSync(`${path}.bytecode`) : undefined;
    const module = { script: new Script(code, { filename: path, cachedData }), exports: {} };
    loaded.set(path, module);
    const usual = createRequire(path);
    const require = (name: string): unknown => (name.startsWith('./') ? load(join(dirname(path), name)) : usual(name));
    module.script.runInThisContext()(module, module.exports, require, path, dirname(path));
    return module.exports;
  };
  return {
    ...(load(fileURLToPath(new URL('command-line.cjs', folder))) as Pick<CommandLine, 'runCommandLine'>),
    saveBytecode() {
      for (const [path, { script }] of loaded) writeFileSync(`${path}.bytecode`, script.createCachedData());
    },
  };
}

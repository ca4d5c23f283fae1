import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };

const grammar: Plugin = {
  name: 'grammar',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'tree-sitter-l.wasm',
      source: readFileSync('resources/tree-sitter-l.wasm'),
    });
  },
};

/**
 * Two builds into one folder. The first has the launcher, the library and the solver's thread. The mode `commands` adds
 * the command line itself, as CommonJS, since only a script can be loaded with saved bytecode.
 */
export default defineConfig(({ mode }) => {
  const isCommands = mode === 'commands';
  const extension = isCommands ? 'cjs' : 'js';
  const input: Record<string, string> = isCommands
    ? { 'command-line': 'src/cli/command-line.ts' }
    : { cli: 'src/cli/index.ts', library: 'src/node/library.ts', 'solver-worker': 'src/node/solver-worker.ts' };
  return {
    define: { WHYL_VERSION: JSON.stringify(version) },
    ssr: { noExternal: true },
    plugins: isCommands ? [] : [grammar],
    build: {
      ssr: true,
      ssrEmitAssets: true,
      target: 'node20',
      outDir: join(resolve(process.env.WHYL_OUT ?? 'out'), 'node'),
      emptyOutDir: !isCommands,
      rollupOptions: {
        input,
        // web-tree-sitter has an eval for grammars with inline JavaScript, which ours is not.
        checks: { eval: false },
        output: {
          format: isCommands ? 'cjs' : 'es',
          dynamicImportInCjs: false,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  };
});

import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

const out = resolve(process.env.WHYL_OUT ?? 'out');
const clingoFolder = dirname(createRequire(import.meta.url).resolve('clingo-wasm/package.json'));
// web-tree-sitter has an eval that only grammars with embedded JavaScript reach. The policy would block it.
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // Both bundle all that they import, so the packaged app needs no node_modules.
  main: { build: { outDir: join(out, 'main'), externalizeDeps: false } },
  preload: {
    build: {
      outDir: join(out, 'preload'),
      externalizeDeps: false,
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    plugins: [svelte({ configFile: resolve('svelte.config.js') })],
    // clingo-wasm does not export its dist/ folder.
    resolve: { alias: { 'clingo-dist': join(clingoFolder, 'dist') } },
    worker: { format: 'es', rolldownOptions: { checks } },
    build: {
      outDir: join(out, 'renderer'),
      // The same page runs in the user's browser, which may be older than Electron's.
      target: 'es2023',
      minify: true,
      // The content security policy allows no font or wasm in a data: address.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { checks },
    },
  },
});

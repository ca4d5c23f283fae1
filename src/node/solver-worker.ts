/** The entry point of a solver thread under Node. */
import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { serve, type Clingo } from '../core/solve/serve.ts';
import type { SolverRequest } from '../core/solve/wasm-solver.ts';

async function loadClingo(): Promise<Clingo> {
  // clingo-wasm does not export its dist/ folder.
  const folder = new URL('dist/', import.meta.resolve('clingo-wasm/package.json'));
  const [module, wasm] = await Promise.all([
    import(/* @vite-ignore */ new URL('clingo.js', folder).href) as Promise<{ default: Clingo['create'] }>,
    WebAssembly.compile(readFileSync(new URL('clingo.wasm', folder))),
  ]);
  return { create: module.default, wasm };
}

const loading = loadClingo();
parentPort?.on(
  'message',
  (request: SolverRequest) => void serve(loading, request, (reply) => parentPort?.postMessage(reply)),
);

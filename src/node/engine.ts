import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { engineWith } from '../core/api/engine.ts';
import type { Engine } from '../core/api/types.ts';
import { NativeSolver } from '../core/solve/native-solver.ts';
import type { Solver } from '../core/solve/solver.ts';
import { WasmSolver, type SolverReply, type SolverWorker } from '../core/solve/wasm-solver.ts';
import { loadParser, type LParser } from '../core/syntax/parser.ts';

export interface EngineOptions {
  /** `native` finds models with the `clingo` on the PATH. The default is the built-in `wasm`. */
  solver?: 'wasm' | 'native';
  /** For the native solver. With more than one, the order of the models may vary. */
  threads?: number;
}

/** The build puts the worker and the grammar beside this module. The sources are run by the tests, through tsx. */
const IS_SOURCE = import.meta.url.endsWith('.ts');
const beside = (path: string): URL => new URL(path, import.meta.url);

function startThread(): Worker {
  if (!IS_SOURCE) return new Worker(beside('solver-worker.js'), { execArgv: [] });
  const entry = JSON.stringify(beside('solver-worker.ts').href);
  return new Worker(`import('tsx/esm/api').then((tsx) => tsx.tsImport(${entry}, ${entry}))`, {
    eval: true,
    execArgv: [],
  });
}

function spawnSolver(): SolverWorker {
  const thread = startThread();
  const worker: SolverWorker = {
    post: (request) => thread.postMessage(request, [request.program.buffer as ArrayBuffer]),
    onReply: () => {},
    setBusy: (busy) => (busy ? thread.ref() : thread.unref()),
    terminate: () => void thread.terminate(),
  };
  thread.on('message', (reply: SolverReply) => worker.onReply(reply));
  thread.on('error', ({ message }: Error) => worker.onReply({ kind: 'failed', message }));
  thread.on('exit', () => worker.onReply({ kind: 'failed', message: 'its thread ended' }));
  return worker;
}

let parser: Promise<LParser> | undefined;
const wasmSolver = new WasmSolver(spawnSolver);

async function solverFor({ solver, threads = 1 }: EngineOptions): Promise<Solver> {
  if (solver !== 'native') return wasmSolver;
  const { runNativeClingo } = await import('./native-clingo.ts');
  return new NativeSolver(runNativeClingo, threads, wasmSolver);
}

/** An engine needs no closing: an idle solver does not keep the process alive. */
export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  parser ??= loadParser({
    runtime: readFileSync(createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm')),
    grammar: readFileSync(beside(IS_SOURCE ? '../../resources/tree-sitter-l.wasm' : 'tree-sitter-l.wasm')),
  });
  return engineWith(await parser, await solverFor(options));
}

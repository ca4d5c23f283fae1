import createClingo from 'clingo-dist/clingo.js';
import wasmUrl from 'clingo-dist/clingo.wasm?url';
import { serve } from '../../core/solve/serve.ts';
import type { SolverRequest } from '../../core/solve/wasm-solver.ts';

const loading = WebAssembly.compileStreaming(fetch(wasmUrl)).then((wasm) => ({ create: createClingo, wasm }));

addEventListener(
  'message',
  ({ data }: MessageEvent<SolverRequest>) => void serve(loading, data, (reply) => postMessage(reply)),
);

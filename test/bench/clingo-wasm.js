// Runs clingo-wasm on a file of ASP, as `clingo FILE` would. The program goes through standard input, because the
// package's own entry point overflows its stack on about a megabyte.
import { readFileSync } from 'node:fs';

const { default: createClingo } = await import(
  new URL('dist/clingo.js', import.meta.resolve('clingo-wasm/package.json'))
);
const program = readFileSync(process.argv[2]);
let offset = 0;
const clingo = await createClingo({ stdin: () => (offset < program.length ? program[offset++] : null) });
process.exitCode = clingo.ccall('run', 'number', ['string', 'string'], ['', '--models=1 /dev/stdin']);

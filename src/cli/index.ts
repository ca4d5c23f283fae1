#!/usr/bin/env node
import { loadCommandLine } from './launcher.ts';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has all that it wants, as in `whyl ground big.l | head`.
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) console.error(`whyl: the output could not be written (${error.code}).`);
    process.exit(2);
  });
}

process.exitCode = await loadCommandLine(new URL('.', import.meta.url)).runCommandLine(process.argv.slice(2));

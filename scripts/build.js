import { namesFromArguments } from './run.js';
import { build, installIfStale, PARTS } from './set-up.js';

const names = namesFromArguments(PARTS, 'part');
process.exitCode = (await installIfStale()) && (await build(names)) ? 0 : 1;

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { out, prepare } from './set-up.js';

await prepare();
const cli = join(out, 'node', 'cli.js');
// npm moves to the project's root, but the user named the file from where they stood.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(1, 1, cli, 'open');
await import(pathToFileURL(cli).href);

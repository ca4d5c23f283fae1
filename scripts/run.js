// The scripts that set a fresh clone up are plain JavaScript with no dependencies, since none is installed yet.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

/** Runs a program in the project's root, and resolves to true if it succeeded. */
export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: root, stdio: 'inherit', ...options });
    child.on('exit', (status) => resolve(status === 0));
    child.on('error', (error) => {
      console.error(error.message);
      resolve(false);
    });
  });
}

/** Runs a package's command through this Node, which works alike on every system. */
export function runTool(packageName, args, { command = packageName, ...options } = {}) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = join(root, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
  return run(process.execPath, [script, ...args], options);
}

/** The keys of `table` that the command line names, or all of them. Any other word ends the process. */
export function namesFromArguments(table, noun) {
  const names = process.argv.length > 2 ? [...new Set(process.argv.slice(2))] : Object.keys(table);
  const unknown = names.find((name) => !Object.hasOwn(table, name));
  if (unknown === undefined) return names;
  console.error(`There is no ${noun} "${unknown}". The ${noun}s are: ${Object.keys(table).join(', ')}.`);
  process.exit(2);
}

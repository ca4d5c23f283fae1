import { runTool } from './run.js';
import { prepare } from './set-up.js';

const STEPS = {
  format: () => runTool('prettier', ['--check', '--log-level', 'warn', '.']),
  lint: () => runTool('eslint', ['--max-warnings', '0', '.']),
  types: async () =>
    (await runTool('svelte-check', ['--fail-on-warnings', '--tsconfig', 'tsconfig.json'])) &&
    runTool('typescript', ['-p', 'test/main/tsconfig.json'], { command: 'tsc' }),
  unit: () => runTool('vitest', ['run']),
  browser: () => runTool('vitest', ['run', '--config', 'vitest.e2e.config.ts']),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = names.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}". The steps are: ${Object.keys(STEPS).join(', ')}.`);
  process.exit(2);
}

await prepare();
const failed = [];
for (const name of names) {
  console.log(`\n── ${name} ──`);
  if (!(await STEPS[name]())) failed.push(name);
}
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}.` : `\nPassed: ${names.join(', ')}.`);
process.exitCode = failed.length > 0 ? 1 : 0;

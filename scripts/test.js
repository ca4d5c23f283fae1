import { namesFromArguments, runTool } from './run.js';
import { buildIfStale, installIfStale } from './set-up.js';

const STEPS = {
  format: () => runTool('prettier', ['--check', '--log-level', 'warn', '.']),
  lint: () => runTool('eslint', ['--max-warnings', '0', '.']),
  types: async () =>
    (await runTool('svelte-check', ['--fail-on-warnings', '--tsconfig', 'tsconfig.json'])) &&
    runTool('typescript', ['-p', 'test/main/tsconfig.json'], { command: 'tsc' }),
  unit: async () => (await buildIfStale()) && runTool('vitest', ['run']),
  browser: async () =>
    (await buildIfStale()) &&
    (await runTool('tsx', ['scripts/install-chromium.ts'])) &&
    runTool('vitest', ['run', '--config', 'vitest.e2e.config.ts']),
};

const names = namesFromArguments(STEPS, 'step');
if (!(await installIfStale())) process.exit(1);
const failed = [];
for (const name of names) {
  console.log(`\n── ${name} ──`);
  if (!(await STEPS[name]())) failed.push(name);
}
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}.` : `\nPassed: ${names.join(', ')}.`);
process.exitCode = failed.length > 0 ? 1 : 0;

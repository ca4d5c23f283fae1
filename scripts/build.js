import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
const run = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status;
const app = run(
  'node_modules/electron-vite/bin/electron-vite.js',
  'build',
  '--logLevel',
  'warn',
  '--ignoreConfigWarning',
);
const node =
  existsSync('vite.node.config.ts') &&
  run('node_modules/vite/bin/vite.js', 'build', '-c', 'vite.node.config.ts', '--logLevel', 'warn');
process.exit(app || node ? 1 : 0);

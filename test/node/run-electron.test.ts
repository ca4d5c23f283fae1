import { chmodSync, existsSync } from 'node:fs';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { fetchBinary } from '../../src/node/electron-binary.ts';
import { runElectron } from '../../src/node/run-electron.ts';
import { temporaryFolder } from './file-helpers.ts';

beforeEach(() => void vi.stubEnv('DISPLAY', ':0').stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined));
afterEach(() => void vi.unstubAllEnvs());

const INSTALLS = `
  const fs = require('fs');
  fs.mkdirSync(__dirname + '/dist');
  fs.copyFileSync(__dirname + '/binary', __dirname + '/dist/electron');
  fs.writeFileSync(__dirname + '/path.txt', 'electron');`;

/** Electron's npm package, with an installer and a binary of the test's own. */
function standIn(installer: string, exitStatus = 0) {
  const binary = `#!/bin/sh\necho "$ELECTRON_RUN_AS_NODE|$1|$2" > "$1/launched"\nexit ${exitStatus}\n`;
  const folder = temporaryFolder({ 'install.js': installer, binary });
  chmodSync(folder.path('binary'), 0o755);
  const launch = { electronPackage: folder.root, appRoot: folder.root, paths: ['/my cases/a.l'], tell: vi.fn() };
  return { ...folder, run: () => runElectron(launch) };
}

test('fetches the binary once, and hands it the app and the files', async () => {
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  const { run, read, write, root, path } = standIn(INSTALLS);
  expect(await run()).toBeUndefined();
  expect(read('launched')).toBe(`|${root}|/my cases/a.l\n`);
  write('install.js', `require('fs').writeFileSync(__dirname + '/fetched-again', '')`);
  expect(await run()).toBeUndefined();
  expect(existsSync(path('fetched-again'))).toBe(false);
});

test('gives the reason when there is no Electron to run', async () => {
  expect(await standIn('process.exit(1)').run()).toBe("Electron's binary could not be downloaded");
  expect(await standIn(INSTALLS, 1).run()).toBe('Electron could not start');
  expect(await runElectron({ electronPackage: undefined, appRoot: '', paths: [], tell: vi.fn() })).toContain(
    'not installed',
  );
});

test.runIf(process.platform === 'linux')('fetches nothing where there is no display', async () => {
  vi.stubEnv('DISPLAY', undefined).stubEnv('WAYLAND_DISPLAY', undefined);
  const { run, path } = standIn(INSTALLS);
  expect(await run()).toContain('no display');
  expect(existsSync(path('dist'))).toBe(false);
});

test('gives up on a download that never begins', async () => {
  const onBegin = vi.fn();
  const { root } = standIn('setTimeout(() => {}, 600_000)');
  expect(await fetchBinary(root, onBegin, { toBegin: 300, stalled: 600_000 })).toBeUndefined();
  expect(onBegin).not.toHaveBeenCalled();
});

test('waits for a slow download that has begun, and says so once', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { root, path, write } = standIn(`
    const { existsSync, writeFileSync } = require('fs');
    writeFileSync(require('os').tmpdir() + '/electron.zip', 'first bytes');
    writeFileSync(__dirname + '/begun', '');
    const waiting = setInterval(() => {
      if (!existsSync(__dirname + '/finish')) return;
      clearInterval(waiting);
      ${INSTALLS}
    }, 20);`);
  const onBegin = vi.fn();
  const fetching = fetchBinary(root, onBegin, { toBegin: 5000, stalled: 60_000 });
  while (!existsSync(path('begun'))) await new Promise((resolve) => setTimeout(resolve, 20));
  vi.advanceTimersByTime(50_000);
  write('finish', '');
  expect(await fetching).toBe(path('dist', 'electron'));
  expect(onBegin).toHaveBeenCalledOnce();
});

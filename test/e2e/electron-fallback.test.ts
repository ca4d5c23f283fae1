import { chmodSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../node/file-helpers.ts';
import { fallsBack, openInBrowser } from './electron-absent.ts';

const whyl = [process.execPath, resolve(process.env.WHYL_OUT ?? 'out', 'node', 'cli.js')];

describe.runIf(fallsBack)('without Electron', () => {
  test.each([[['mon café.l']], [['open', 'mon café.l']], [[]]])(
    'whyl %j says so in one line, and serves until Ctrl-C',
    async (args) => {
      const { url, stop } = await openInBrowser([...whyl, ...args], temporaryFolder({ 'mon café.l': 'a.' }).root);
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
      expect(await (await fetch(url)).text()).toContain('<title>Whyl</title>');
      const { status, stdout, stderr } = await stop();
      expect(stderr).toMatch(/^Electron [^\n]*, so Whyl opens in your browser\.\n$/);
      expect([status, stdout]).toEqual([0, `${url}\n`]);
    },
  );

  test('--browser hands the address to BROWSER, with no word of Electron', async () => {
    const { root, path, read } = temporaryFolder({ browser: '#!/bin/sh\necho "$1" > "$0.log"\n' });
    chmodSync(path('browser'), 0o755);
    const { url, stop } = await openInBrowser([...whyl, 'open', '--browser'], root, { BROWSER: path('browser') });
    await expect.poll(() => read('browser.log')).toBe(`${url}\n`);
    expect((await stop()).stderr).toBe('');
  });

  test('a browser that cannot be started leaves the app served', async () => {
    const { root, path } = temporaryFolder();
    const { url, stop } = await openInBrowser([...whyl, 'open', '--browser'], root, { BROWSER: path('missing') });
    expect((await fetch(url)).status).toBe(200);
    expect((await stop()).stderr).toBe('No browser could be started. Open that address in one.\n');
  });
});

test.each([
  ['missing.l', 'missing.l does not exist.'],
  ['.', 'is a folder'],
  ['binary.l', 'binary.l is a binary file'],
  ['-', 'not standard input'],
])('whyl open %s opens nothing, and says why', async (name, message) => {
  const { stop } = await openInBrowser([...whyl, 'open', name], temporaryFolder({ 'binary.l': '\0\0\0\0' }).root);
  expect(await stop()).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

import { cpSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { configFolder } from '../../../src/node/store/config-folder.ts';
import { defaultSettings, windowFormat } from '../../../src/node/store/formats.ts';
import { StoredFile } from '../../../src/node/store/stored-file.ts';
import { Workspace } from '../../../src/node/workspace.ts';
import { newSession, temporaryFolder } from '../file-helpers.ts';

const dark = { ...defaultSettings, theme: 'dark' };

// Never edit that folder: it is what users have on disk.
test('reads all that version 1 stored', async () => {
  const { root, path } = temporaryFolder();
  cpSync(new URL('version-1', import.meta.url), root, { recursive: true });
  expect(await new Workspace(root).recentFiles()).toMatchObject([{ name: 'lift.l' }, { name: 'valve.l' }]);
  expect(await newSession(root).session.start()).toMatchObject({
    errors: [],
    settings: { theme: 'dark', solver: 'native', threads: 4, layout: { source: 0.4, wrap: true, tab: 'graph' } },
    drafts: [{ draft: { key: 'lift', name: 'lift.l', path: '/cases/lift.l', text: 'doors_shut.\n' } }],
  });
  const bounds = await new StoredFile(path('window.json'), windowFormat).read();
  expect(bounds).toEqual({ x: 40, y: 60, width: 1200, height: 800, maximized: false });
});

test('writes its version, for the user alone to read', async () => {
  const { root, path, read } = temporaryFolder();
  await newSession(root).session.saveSettings(dark);
  expect(JSON.parse(read('settings.json'))).toEqual({ version: 1, ...dark });
  expect(statSync(path('settings.json')).mode & 0o077).toBe(0);
});

test.each(['{"version": 1, "theme": "da', '{"version": 1, "theme": 7}', '[]'])('sets %s aside', async (damaged) => {
  const { root, read } = temporaryFolder({ 'settings.json': damaged });
  const { session } = newSession(root);
  expect((await session.start()).settings).toEqual(defaultSettings);
  await session.saveSettings(dark);
  expect((await session.start()).settings).toEqual(dark);
  expect(
    readdirSync(root)
      .filter((name) => name.includes('damaged'))
      .map(read),
  ).toEqual([damaged]);
});

test('leaves the file of a newer release as it is, and still remembers its own settings', async () => {
  const newer = '{"version": 2, "look": "sepia"}';
  const { root, read } = temporaryFolder({ 'settings.json': newer });
  await newSession(root).session.saveSettings(dark);
  expect((await newSession(root).session.start()).settings).toEqual(dark);
  expect(read('settings.json')).toBe(newer);
});

test('finds the config folder of each system', () => {
  expect(configFolder({ XDG_CONFIG_HOME: '/xdg' }, 'linux')).toBe('/xdg/whyl');
  expect(configFolder({}, 'darwin')).toMatch(/Library.Application Support.Whyl$/);
  expect(configFolder({ APPDATA: '/roaming' }, 'win32')).toBe('/roaming/Whyl');
  expect(configFolder({ WHYL_CONFIG_DIR: '/own', XDG_CONFIG_HOME: '/xdg' }, 'linux')).toBe('/own');
});

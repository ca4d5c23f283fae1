import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/shared/commands.ts';
import { eventually } from '../node/file-helpers.ts';
import { launch } from './launch.ts';

const itemsOf = (template) => template.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);
const menuItems = (Menu) => itemsOf(Menu.buildFromTemplate.mock.lastCall[0]);

test('opens by dialog, saves, and saves a copy in the same format', async () => {
  const { host, dialog, path, read, events } = await launch();
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path('a.l'), path('renderer')] });
  const [file] = await host.openFiles();
  await expect.poll(() => events, eventually).toMatchObject([{ message: expect.stringContaining('is a folder') }]);
  await host.save(file.id, 'edited.\n');
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path('copy.l') });
  expect(await host.saveAs('../../a.l', 'copy.\n', file.id)).toMatchObject({ name: 'copy.l' });
  expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(path('a.l'));
  await host.saveAs('new.l', 'new.\n');
  expect([read('a.l'), read('copy.l')]).toEqual(['edited.\r\n', 'new.\n']);
});

test('exports where the user says, and does nothing on cancel', async () => {
  const { host, dialog, path, read } = await launch();
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: path('why.md') });
  expect(await host.exportFile('why.md', new TextEncoder().encode('# Why'))).toBe(true);
  expect(read('why.md')).toBe('# Why');
  dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
  expect([await host.exportFile('x.md', new Uint8Array()), await host.saveAs('x.l', '')]).toEqual([false, undefined]);
});

test('opens a dropped file, but none that the page made up', async () => {
  const { host, filePaths, path } = await launch();
  const dropped = new File([], 'b.l');
  filePaths.set(dropped, path('b.l'));
  expect(await host.openDropped(dropped)).toMatchObject({ text: 'b.', path: path('b.l') });
  await expect(host.openDropped(new File([], path('a.l')))).rejects.toThrow('not a file on disk');
});

test('the native theme follows the setting, at the next launch too', async () => {
  const { host, nativeTheme, folder } = await launch();
  await host.saveSettings(new Proxy({ theme: 'dark', solver: 'wasm', threads: 1, layout: new Proxy({}, {}) }, {}));
  expect([nativeTheme.themeSource, (await launch({ folder })).nativeTheme.themeSource]).toEqual(['dark', 'dark']);
});

test.each(['linux', 'darwin'])('the menus on %s hold every command, and send it to the page', async (platform) => {
  const { Menu, host, events } = await launch({ platform });
  const items = menuItems(Menu);
  const commands = items.filter(({ id }) => id);
  expect(commands.map(({ id, accelerator }) => [id, accelerator])).toEqual(
    COMMANDS.map(({ id, shortcut }) => [id, shortcut]),
  );
  expect(items.map(({ role }) => role)).toEqual(
    expect.arrayContaining(['paste', platform === 'darwin' ? 'appMenu' : 'quit']),
  );
  commands[0].click();
  await host.start();
  await expect.poll(() => events, eventually).toEqual([{ kind: 'command', command: COMMANDS[0].id }]);
});

test('a file that was opened is offered under Open Recent', async () => {
  const { Menu, app, host, events, path } = await launch({ open: ['a.l'] });
  await host.close((await host.start()).files[0].id);
  expect(app.addRecentDocument).toHaveBeenCalledWith(path('a.l'));
  menuItems(Menu)
    .find(({ label }) => label === path('a.l'))
    .click();
  await expect.poll(() => events, eventually).toMatchObject([{ kind: 'opened', file: { name: 'a.l' } }]);
});

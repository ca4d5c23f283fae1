import { expect, it } from 'vitest';
import { commandFor, shortcutLabel } from '../../../src/renderer/shell/shortcuts.ts';
import { COMMANDS } from '../../../src/shared/commands.ts';

const stroke = (key: string, held: string, code = '') => ({
  key,
  code,
  ctrlKey: held.includes('Ctrl'),
  metaKey: held.includes('Cmd'),
  altKey: held.includes('Alt'),
  shiftKey: held.includes('Shift'),
});

it('reaches every command by its own shortcut', () => {
  for (const { id, shortcut } of COMMANDS) {
    const parts = shortcut?.replace('CmdOrCtrl', 'Ctrl').split('+') ?? [];
    const key = parts.pop();
    if (key) expect(commandFor(stroke(key, parts.join()), 'electron', false)).toBe(id);
  }
});

it('follows the system and the keyboard layout', () => {
  expect(commandFor(stroke('s', 'Cmd'), 'electron', true)).toBe('file.save');
  expect(commandFor(stroke('s', 'Ctrl'), 'electron', true)).toBeUndefined();
  expect(commandFor(stroke('ы', 'Ctrl', 'KeyS'), 'electron', false)).toBe('file.save');
  expect(commandFor(stroke('o', 'Ctrl', 'KeyS'), 'electron', false)).toBe('file.open');
  expect(commandFor(stroke('/', 'Ctrl Shift', 'Digit7'), 'electron', false)).toBe('edit.comment');
  expect(commandFor(stroke('ś', 'Ctrl Alt', 'KeyS'), 'electron', false)).toBeUndefined();
});

it('has other keys for those that a browser keeps', () => {
  expect(commandFor(stroke('w', 'Alt'), 'browser', false)).toBe('file.close');
  expect(commandFor(stroke('w', 'Alt'), 'electron', false)).toBeUndefined();
  expect(shortcutLabel('file.close', 'browser', false)).toBe('Alt+W');
  expect(shortcutLabel('file.save-as', 'electron', true)).toBe('⌘⇧S');
});

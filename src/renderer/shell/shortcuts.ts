import { type Command, type CommandId, COMMANDS } from '../../shared/commands.ts';
import type { Host } from '../../shared/host.ts';

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const MAC_SYMBOLS: Record<string, string> = { CmdOrCtrl: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Enter: '↩' };

const onMac = (): boolean => navigator.platform.startsWith('Mac');

export function dialogIsOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

function shortcutOf(command: Command, host: Host['kind']): string | undefined {
  return (host === 'browser' && command.browserShortcut) || command.shortcut;
}

function matches(shortcut: string, stroke: Keystroke, mac: boolean): boolean {
  const parts = shortcut.replace('CmdOrCtrl', mac ? 'Cmd' : 'Ctrl').split('+');
  const key = parts[parts.length - 1];
  // Where a layout or Option gives no Latin letter or digit, the key's place stands for it.
  const byPlace = !/^[a-z0-9./,]$/i.test(stroke.key) && [`Key${key}`, `Digit${key}`].includes(stroke.code);
  // Some layouts need Shift to type a punctuation mark at all.
  const shiftFits = /^\W$/.test(key) || stroke.shiftKey === parts.includes('Shift');
  return (
    (stroke.key.toLowerCase() === key.toLowerCase() || byPlace) &&
    shiftFits &&
    stroke.ctrlKey === parts.includes('Ctrl') &&
    stroke.metaKey === parts.includes('Cmd') &&
    stroke.altKey === parts.includes('Alt')
  );
}

export function commandFor(stroke: Keystroke, host: Host['kind'], mac = onMac()): CommandId | undefined {
  return COMMANDS.find((command) =>
    [command.shortcut, shortcutOf(command, host)].some((shortcut) => shortcut && matches(shortcut, stroke, mac)),
  )?.id;
}

/** As the user's system writes it. */
export function shortcutLabel(id: CommandId, host: Host['kind'], mac = onMac()): string | undefined {
  const command = COMMANDS.find((each) => each.id === id);
  const parts = command && shortcutOf(command, host)?.replace('Escape', 'Esc').split('+');
  if (mac) return parts?.map((part) => MAC_SYMBOLS[part] ?? part).join('');
  return parts?.join('+').replace('CmdOrCtrl', 'Ctrl');
}

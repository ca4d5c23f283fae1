import { COMMANDS } from '../../shared/commands.ts';
import { canRun, runCommand } from '../ui/command-handlers.ts';
import { EXAMPLES } from './examples.ts';
import { shortcutLabel } from './shortcuts.ts';
import type { Workspace } from './workspace.svelte.ts';

export interface PaletteEntry {
  group: string;
  label: string;
  hint?: string;
  run: () => unknown;
}

export function paletteEntries(workspace: Workspace): PaletteEntry[] {
  return [
    ...COMMANDS.filter(({ id }) => canRun(id) && id !== 'app.palette').map(({ id, label, menu }) => {
      return { group: menu, label, hint: shortcutLabel(id, workspace.host.kind), run: () => runCommand(id) };
    }),
    ...workspace.recent.map((file) => {
      return { group: 'Recent', label: file.name, hint: file.path, run: () => workspace.openRecent(file) };
    }),
    ...EXAMPLES.map((example) => ({
      group: 'Example',
      label: example.title,
      run: () => workspace.openExample(example),
    })),
  ];
}

/** Those that hold every word typed. A label that starts with the query comes first. */
export function matchingEntries(entries: PaletteEntry[], query: string): PaletteEntry[] {
  const wanted = query.trim().toLowerCase();
  const starts = ({ label }: PaletteEntry): number => Number(label.toLowerCase().startsWith(wanted));
  return entries
    .filter(({ group, label }) => wanted.split(/\s+/).every((word) => `${group} ${label}`.toLowerCase().includes(word)))
    .sort((a, b) => starts(b) - starts(a));
}

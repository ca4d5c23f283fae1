import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import { checked, type Call } from '../node/session-calls.ts';
import type { Session } from '../node/session.ts';
import type { Workspace } from '../node/workspace.ts';
import { writeAtomically } from '../node/write-atomically.ts';
import type { HostEvent } from '../shared/host.ts';

const PROGRAMS = { name: 'L programs', extensions: ['l'] };
const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** The calls in which the user picks a path. The page only suggests a name. */
export function dialogCalls(
  window: BrowserWindow,
  session: Session,
  workspace: Workspace,
  send: (event: HostEvent) => void,
): Record<string, Call> {
  async function folderNear(id?: string): Promise<string> {
    const near = workspace.find((handle) => handle.id === id) ?? (await workspace.recentFiles()).at(0);
    return near?.path ? dirname(near.path) : app.getPath('home');
  }

  async function askWhere(name: string, near?: string): Promise<string | undefined> {
    const extension = extname(name).slice(1) || 'l';
    const type = extension === 'l' ? PROGRAMS : { name: extension.toUpperCase(), extensions: [extension] };
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(await folderNear(near), basename(name)),
      filters: [type, ALL_FILES],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? undefined : filePath;
  }

  return {
    openFiles: checked(v.strictTuple([]), async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: await folderNear(),
        filters: [PROGRAMS, ALL_FILES],
        properties: ['openFile', 'multiSelections'],
      });
      const { files, errors } = await session.openAll(filePaths);
      for (const message of errors) send({ kind: 'error', message });
      return files;
    }),
    saveAs: checked(v.strictTuple([v.string(), v.string(), v.optional(v.string())]), async (name, text, from) => {
      const path = await askWhere(name, from);
      return path === undefined ? undefined : session.saveAs(path, text, from);
    }),
    exportFile: checked(v.strictTuple([v.string(), v.instance(Uint8Array)]), async (name, bytes) => {
      const path = await askWhere(name);
      if (path !== undefined) await writeAtomically(path, bytes);
      return path !== undefined;
    }),
  };
}

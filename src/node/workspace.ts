import { randomUUID } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { FileHandle, Settings } from '../shared/host.ts';
import { recentFormat, settingsFormat } from './store/formats.ts';
import { StoredFile } from './store/stored-file.ts';

const MAX_RECENT = 12;

/** What outlasts a window: the settings, the recent files, and the ids by which a page names files. */
export class Workspace {
  readonly settings: StoredFile<Settings>;
  readonly draftsFolder: string;
  /** The files that a new or reloaded page opens: those named at launch or opened since, less those closed. */
  readonly openPaths: Set<string>;
  private readonly recent: StoredFile<{ paths: string[] }>;
  private readonly handlesByRealPath = new Map<string, Required<FileHandle>>();

  constructor(configFolder: string, launchPaths: string[] = []) {
    this.settings = new StoredFile(join(configFolder, 'settings.json'), settingsFormat);
    this.recent = new StoredFile(join(configFolder, 'recent.json'), recentFormat);
    this.draftsFolder = join(configFolder, 'drafts');
    this.openPaths = new Set(launchPaths.map((path) => resolve(path)));
  }

  /** Lets a page name this file. Call it only with a path that came from the user, never with one from a page. */
  async grant(path: string): Promise<Required<FileHandle>> {
    const absolute = resolve(path);
    const known = this.find((handle) => handle.path === absolute);
    if (known) return known;
    const real = await realpath(absolute).catch(() => absolute);
    const handle = this.handlesByRealPath.get(real) ?? { id: randomUUID(), name: basename(absolute), path: absolute };
    this.handlesByRealPath.set(real, handle);
    return handle;
  }

  find(test: (handle: Required<FileHandle>) => boolean): Required<FileHandle> | undefined {
    return [...this.handlesByRealPath.values()].find(test);
  }

  async recentFiles(): Promise<FileHandle[]> {
    const paths = (await this.recent.read())?.paths ?? [];
    return [...new Set(await Promise.all(paths.map((path) => this.grant(path))))];
  }

  /** Puts the file first among the recent ones, or takes it out. A list that cannot be written stops nothing. */
  async setRecent(path: string, isRecent: boolean): Promise<void> {
    await this.recent
      .update((old) => {
        const others = old?.paths.filter((other) => other !== path) ?? [];
        return { paths: (isRecent ? [path, ...others] : others).slice(0, MAX_RECENT) };
      })
      .catch(() => undefined);
  }
}

import { randomBytes, randomUUID } from 'node:crypto';
import { readdir, rename, rm, stat } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';
import type * as v from 'valibot';
import { Queue } from '../../shared/queue.ts';
import { codeOf } from '../file-failures.ts';
import { draftFormat } from './formats.ts';
import { readStored, setAside, writeStored } from './stored-file.ts';

export type StoredDraft = v.InferOutput<typeof draftFormat>;

/** A draft's file is named for the process that holds it, so that taking it over is one atomic rename. */
const FILE_NAME = /^(\d+)-[0-9a-f]+\.json$/;
const heldInThisProcess = new Set<string>();

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

async function isHeld(path: string, processId: number): Promise<boolean> {
  if (processId === process.pid) return heldInThisProcess.has(path);
  // After a restart of the machine, some other program may have that process id.
  const changed = (await stat(path).catch(() => undefined))?.ctimeMs ?? 0;
  return changed > Date.now() - uptime() * 1000 && isRunning(processId);
}

/** The drafts of one window. No other window sees them until this one has ended. */
export class Drafts {
  private readonly paths = new Map<string, string>();
  /** The file that each draft began from. A later change on disk does not move it; only a save does. */
  private readonly origins = new Map<string, Pick<StoredDraft, 'path' | 'base'>>();
  private readonly queue = new Queue();

  constructor(private readonly folder: string) {}

  /** Takes over the drafts that no window holds, with a message for each that is damaged. */
  recover(): Promise<{ drafts: StoredDraft[]; errors: string[] }> {
    return this.queue.run(async () => {
      const drafts: StoredDraft[] = [];
      const errors: string[] = [];
      for (const name of await readdir(this.folder).catch(() => [])) {
        const path = join(this.folder, name);
        const owner = FILE_NAME.exec(name)?.[1];
        if (!owner || (await isHeld(path, Number(owner)))) continue;
        const stored = await readStored(path, draftFormat);
        if (stored.state === 'damaged') {
          errors.push(`Some unsaved text could not be restored. It is in ${await setAside(path).catch(() => path)}.`);
        }
        if (stored.state !== 'read') continue;
        const key = this.paths.has(stored.value.key) ? randomUUID() : stored.value.key;
        try {
          await rename(path, this.pathFor(key));
          drafts.push({ ...stored.value, key });
          this.origins.set(key, { path: stored.value.path, base: stored.value.base });
        } catch {
          // Another window was first.
          this.forget(key);
        }
      }
      return { drafts, errors };
    });
  }

  save(draft: StoredDraft): Promise<void> {
    return this.queue.run(() => {
      const { key, path } = draft;
      const origin = this.origins.get(key);
      const base = (origin?.path === path ? origin?.base : undefined) ?? draft.base;
      this.origins.set(key, { path, base });
      return writeStored(this.pathFor(key), { ...draft, base }, 'unsaved text');
    });
  }

  /** The user has saved this file, so its next draft begins from what they saved. */
  fileSaved(path: string): Promise<void> {
    return this.queue.run(async () => {
      for (const [key, origin] of this.origins) if (origin.path === path) this.origins.delete(key);
    });
  }

  discard(key: string): Promise<void> {
    return this.queue.run(async () => {
      const path = this.paths.get(key);
      if (path) await rm(path, { force: true });
      this.forget(key);
    });
  }

  /** Finishes writing, and leaves the drafts for the next window. */
  release(): Promise<void> {
    return this.queue.run(async () => [...this.paths.keys()].forEach((key) => this.forget(key)));
  }

  private pathFor(key: string): string {
    const path = this.paths.get(key) ?? join(this.folder, `${process.pid}-${randomBytes(8).toString('hex')}.json`);
    this.paths.set(key, path);
    heldInThisProcess.add(path);
    return path;
  }

  private forget(key: string): void {
    heldInThisProcess.delete(this.paths.get(key) ?? '');
    this.paths.delete(key);
    this.origins.delete(key);
  }
}

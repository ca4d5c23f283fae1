import { mkdir, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as v from 'valibot';
import { Queue } from '../../shared/queue.ts';
import { codeOf, reasonFor } from '../file-failures.ts';
import { writeAtomically } from '../write-atomically.ts';
import { VERSION } from './formats.ts';

export type Stored<Value> = { state: 'read'; value: Value } | { state: 'missing' | 'damaged' | 'newer' };

export async function readStored<Value>(path: string, format: v.GenericSchema<Value>): Promise<Stored<Value>> {
  try {
    const json: unknown = JSON.parse((await readFile(path, 'utf8')).replace(/^\ufeff/, ''));
    const { version } = v.parse(v.object({ version: v.number() }), json);
    return version > VERSION ? { state: 'newer' } : { state: 'read', value: v.parse(format, json) };
  } catch (error) {
    return { state: ['ENOENT', 'ENOTDIR'].includes(codeOf(error)) ? 'missing' : 'damaged' };
  }
}

/** `what` names the content in the message of a failure. */
export async function writeStored(path: string, value: object, what: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeAtomically(path, `${JSON.stringify({ version: VERSION, ...value }, null, 2)}\n`, 0o600);
  } catch (error) {
    const reason = reasonFor((error instanceof Error && error.cause) || error);
    throw new Error(`Whyl cannot keep ${what} in ${dirname(path)}: ${reason}.`, { cause: error });
  }
}

/** Moves a damaged file out of the way, to a name that it returns. */
export async function setAside(path: string): Promise<string> {
  const kept = `${path}.damaged-${Date.now()}`;
  await rename(path, kept);
  return kept;
}

/**
 * One small JSON file. A damaged one is set aside before it is written again. One from a newer release is left as it
 * is, and this release keeps its own beside it.
 */
export class StoredFile<Value extends object> {
  private readonly queue = new Queue();

  constructor(
    private readonly path: string,
    private readonly format: v.GenericSchema<Value>,
  ) {}

  read(): Promise<Value | undefined> {
    return this.queue.run(async () => {
      const { stored } = await this.locate();
      return stored.state === 'read' ? stored.value : undefined;
    });
  }

  /** Reads again first, since another running app may have written it. */
  update(change: (old: Value | undefined) => Value): Promise<Value> {
    return this.queue.run(async () => {
      const { path, stored } = await this.locate();
      if (stored.state === 'damaged' || stored.state === 'newer') await setAside(path);
      const value = change(stored.state === 'read' ? stored.value : undefined);
      await writeStored(path, value, 'its settings');
      return value;
    });
  }

  private async locate(): Promise<{ path: string; stored: Stored<Value> }> {
    const stored = await readStored(this.path, this.format);
    if (stored.state !== 'newer') return { path: this.path, stored };
    const path = this.path.replace(/\.json$/, `.v${VERSION}.json`);
    return { path, stored: await readStored(path, this.format) };
  }
}

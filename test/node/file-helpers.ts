import { chmodSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Session } from '../../src/node/session.ts';
import { Workspace } from '../../src/node/workspace.ts';
import type { HostEvent } from '../../src/shared/host.ts';

/** A folder that lasts until the end of the test. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'whyl-test-')));
  chmodSync(root, 0o777);
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (...names: string[]) => join(root, ...names);
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, path, write, read: (name: string) => readFileSync(path(name), 'utf8') };
}

/** A session as a new run of the app would have, and its events but those about recent files. */
export function newSession(configFolder: string, launchPaths: string[] = []) {
  const events: HostEvent[] = [];
  const workspace = new Workspace(configFolder, launchPaths);
  const session = new Session(workspace, (event) => event.kind !== 'recent' && events.push(event));
  onTestFinished(() => session.end());
  return { session, events };
}

/** Permissions do not bind root. */
export async function asOrdinaryUser<Result>(work: () => Promise<Result>) {
  if (process.geteuid?.() !== 0) return work();
  process.seteuid?.(65534);
  try {
    return await work();
  } finally {
    process.seteuid?.(0);
  }
}

export const eventually = { timeout: 20_000 };

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** These tests run the built command line, as a user does. */
export const entry = resolve(process.env.WHYL_OUT ?? 'out', 'node', 'cli.js');

export function whyl(input: string | Uint8Array, ...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [entry, ...words], { input, encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Runs a command on a program from standard input. */
export function json(input: string, command: string, ...words: string[]) {
  const { status, stdout, stderr } = whyl(input, command, '-', ...words, '--json');
  return { ...JSON.parse(stdout), status, stderr };
}

export function started(input: string, ...words: string[]) {
  const child = spawn(process.execPath, [entry, ...words]);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdin.end(input);
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, stderr })));
  return { child, ended };
}

export function fileWith(name: string, content: string | Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), 'whyl-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

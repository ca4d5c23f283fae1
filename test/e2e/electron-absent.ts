import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { temporaryFolder } from '../node/file-helpers.ts';

/** Only on Linux can a test keep Electron from being fetched and opened, by hiding the display. */
export const fallsBack = process.platform === 'linux';

/** Runs a command that opens the app where Electron cannot, and waits for the address. */
export async function openInBrowser([program, ...args]: string[], cwd: string, more: Record<string, string> = {}) {
  const config = temporaryFolder().root;
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', BROWSER: 'none', WHYL_CONFIG_DIR: config, ...more };
  const child = spawn(program, fallsBack ? args : [...args, '--browser'], { cwd, env });
  onTestFinished(() => void child.kill());
  const [exit, stderr] = [once(child, 'exit'), text(child.stderr)];
  let stdout = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  await expect.poll(() => stdout.includes('\n') || child.exitCode !== null, { timeout: 100_000 }).toBe(true);
  return {
    url: stdout.trim(),
    /** Presses Ctrl-C, unless the command has ended. */
    async stop() {
      child.kill('SIGINT');
      const [status] = await exit;
      return { status, stdout, stderr: await stderr };
    },
  };
}

import { spawn } from 'node:child_process';
import { fetchBinary, installedBinary } from './electron-binary.ts';

/** An Electron that fails this soon never showed its window. */
const START_MILLISECONDS = 10_000;

interface Launch {
  electronPackage: string | undefined;
  /** The folder with Whyl's package.json. */
  appRoot: string;
  /** Absolute. */
  paths: string[];
  tell(message: string): void;
}

/** Runs the Electron app until it ends. If it cannot be started, resolves to the reason. */
export async function runElectron({ electronPackage, appRoot, paths, tell }: Launch): Promise<string | undefined> {
  if (!electronPackage) return 'Electron is not installed';
  const installed = installedBinary(electronPackage);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return installed ? 'Electron has no display to open on' : 'Electron has no binary and no display here';
  }
  const binary = installed ?? (await fetchBinary(electronPackage, () => tell('Downloading Electron, this once…')));
  if (!binary) return "Electron's binary could not be downloaded";

  // The terminals of some editors set this, and Electron would then run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = Date.now();
  const electron = spawn(binary, [appRoot, ...paths], { env, stdio: 'ignore' });
  const hasFailed = await new Promise<boolean>((resolve) => {
    electron.on('error', () => resolve(true));
    electron.on('exit', (status, signal) => resolve(status !== 0 && signal !== 'SIGINT' && signal !== 'SIGTERM'));
  });
  if (!hasFailed) return undefined;
  if (Date.now() - startedAt < START_MILLISECONDS) return 'Electron could not start';
  throw new Error('Whyl stopped unexpectedly. Unsaved text comes back when you open it again.');
}

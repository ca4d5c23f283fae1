import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** How long a download may take to begin, and how long it may then stand still. */
const PATIENCE = { toBegin: 5000, stalled: 60_000 };

/** The folder of Electron's npm package. Importing that package would start a download, with no time limit. */
export function findElectronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

export function installedBinary(packageFolder: string): string | undefined {
  const pathFile = join(packageFolder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : undefined;
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const binary = override ? join(override, name ?? 'electron') : name && join(packageFolder, 'dist', name);
  return binary && existsSync(binary) ? binary : undefined;
}

function bytesIn(folder: string): number {
  try {
    const stats = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
      statSync(join(folder, name)),
    );
    return stats.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  } catch {
    return 0;
  }
}

/**
 * Runs Electron's own installer. A proxy may neither answer nor refuse, so the installer gets a temporary folder of
 * ours, and is stopped if nothing arrives there. `onBegin` is called when the first bytes do.
 */
export async function fetchBinary(
  packageFolder: string,
  onBegin: () => void,
  patience = PATIENCE,
): Promise<string | undefined> {
  const downloads = mkdtempSync(join(tmpdir(), 'whyl-electron-'));
  const env = { ...process.env, TMPDIR: downloads, TEMP: downloads, TMP: downloads };
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], { env, stdio: 'ignore' });
  const progress = (): number => bytesIn(downloads) + bytesIn(join(packageFolder, 'dist'));
  let bytes = progress();
  let hasBegun = false;
  let deadline = Date.now() + patience.toBegin;
  const watch = setInterval(() => {
    const previous = bytes;
    bytes = progress();
    if (bytes !== previous) {
      if (!hasBegun) onBegin();
      hasBegun = true;
      deadline = Date.now() + patience.stalled;
    }
    if (Date.now() > deadline) installer.kill();
  }, 200);
  await new Promise((resolve) => installer.on('exit', resolve).on('error', resolve));
  clearInterval(watch);
  rmSync(downloads, { recursive: true, force: true, maxRetries: 3 });
  return installedBinary(packageFolder);
}

import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where settings, recent files and drafts are kept. The Electron app and the browser app share it. */
export function configFolder(env = process.env, platform = process.platform): string {
  if (env.WHYL_CONFIG_DIR) return env.WHYL_CONFIG_DIR;
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Whyl');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Whyl');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'whyl');
}

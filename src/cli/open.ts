import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '../node/server/server.ts';
import { configFolder } from '../node/store/config-folder.ts';

function findBuildFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'renderer', 'assets'))) {
    if (folder === dirname(folder)) throw new Error('The app is not built. Run "npm run build".');
    folder = dirname(folder);
  }
  return folder;
}

/** Opens the app. In a browser, it serves until the process is told to stop. */
export async function openCommand(files: string[], options: { browser?: boolean }): Promise<void> {
  void options;
  const server = await startServer({
    appFolder: join(findBuildFolder(), 'renderer'),
    configFolder: configFolder(),
    files,
  });
  console.log(server.url);
  await new Promise((resolve) => process.once('SIGINT', resolve));
  await server.close();
}

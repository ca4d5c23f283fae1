import { fileURLToPath } from 'node:url';
import { configFolder } from '../node/store/config-folder.ts';
import { startApp } from './app.ts';
import { launchPaths } from './launch-paths.ts';

// Not awaited: Electron becomes ready only after this module has finished loading.
void startApp({
  buildFolder: fileURLToPath(new URL('..', import.meta.url)),
  configFolder: configFolder(),
  paths: launchPaths(process.argv, !process.defaultApp),
  platform: process.platform,
});

import type { Bridge } from '../../shared/bridge.ts';
import type { Host } from '../../shared/host.ts';
import { connectBrowserHost } from './browser-host.ts';
import { createElectronHost } from './electron-host.ts';

declare global {
  interface Window {
    whyl?: Bridge;
  }
}

export async function connectHost(): Promise<Host> {
  return window.whyl ? createElectronHost(window.whyl) : connectBrowserHost();
}

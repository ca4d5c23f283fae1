import type { Host } from '../../shared/host.ts';
import { connectBrowserHost } from './browser-host.ts';

export async function connectHost(): Promise<Host> {
  return connectBrowserHost();
}

import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../shared/file-error.ts';
import { readAppFile } from '../app-files.ts';
import { Workspace } from '../workspace.ts';
import { refuse } from './http.ts';
import { Pages } from './pages.ts';

export interface ServerOptions {
  /** The built renderer. */
  appFolder: string;
  configFolder: string;
  files: string[];
}

export interface RunningServer {
  /** The app's address, which holds the token. */
  url: string;
  close(): Promise<void>;
}

function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** `Host` gives away a name that was rebound to this machine, and `Origin` a page of another site. */
function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  const ownHosts = [`127.0.0.1:${socket.localPort}`, `localhost:${socket.localPort}`];
  if (!ownHosts.includes(headers.host ?? '')) return false;
  return headers.origin === undefined || headers.origin === `http://${headers.host}`;
}

/** Serves the app on loopback. Every path starts with a random token: a cookie would reach every other local port. */
export async function startServer({ appFolder, configFolder, files }: ServerOptions): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const pages = new Pages(new Workspace(configFolder, files));

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isFromOwnPage(request)) return refuse(response, 403, 'Whyl answers only its own page on this machine.');
    const [, given = '', ...steps] = (request.url ?? '').split('?')[0].split('/');
    if (!isSameSecret(given, token)) return refuse(response, 403, 'Use the whole address that Whyl printed.');
    if (steps.length === 0) return void response.writeHead(308, { location: `/${token}/` }).end();
    if (steps[0] === 'api' && steps.length === 3) return pages.respond(steps[1], steps[2], request, response);
    const file = request.method === 'GET' && (await readAppFile(appFolder, steps.join('/')));
    if (!file) return refuse(response, 404, 'That is not a part of the app.');
    response.writeHead(200, file.headers).end(file.body);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => refuse(response, 400, messageOf(error)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([closed, pages.endAll()]);
    },
  };
}

/** Electron's build without Electron: the built main process on the stand-in, and the built preload in Chromium. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { APP_URL, CHANNELS } from '../../src/shared/bridge.ts';
import { createElectron } from '../main/electron-stand-in.ts';
import { temporaryFolder } from '../node/file-helpers.ts';

type Electron = ReturnType<typeof createElectron>['electron'];

/** Chromium knows no `whyl:` scheme, so this hands each request to the scheme's handler, and its answer back as it is. */
async function serveScheme({ protocol }: Electron, faults: string[]) {
  const handler = protocol.handle.mock.lastCall[1];
  const server = createServer(async ({ url }, response) => {
    const answer = await handler(new Request(new URL(url, APP_URL)));
    if (!answer.ok && url !== '/favicon.ico') faults.push(`Not served: ${url}`);
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** As in the sandbox, the preload is one script that can require nothing but `electron`, and IPC clones its arguments. */
async function attachPreload(page: Page, { ipcRenderer }: Electron, preloadPath: string) {
  await page.exposeFunction('invokeMain', ipcRenderer.invoke);
  await page.addInitScript(`{
    const listeners = new Map();
    const of = (channel) => listeners.get(channel) ?? listeners.set(channel, new Set()).get(channel);
    window.hearMain = (channel, args) => of(channel).forEach((listener) => listener({}, ...args));
    const electron = {
      contextBridge: { exposeInMainWorld: (key, api) => (window[key] = Object.freeze({ ...api })) },
      webUtils: { getPathForFile: () => '' },
      ipcRenderer: {
        invoke: async (...args) => invokeMain(...structuredClone(args)),
        on: (channel, listener) => of(channel).add(listener),
        off: (channel, listener) => of(channel).delete(listener),
      },
    };
    const require = (name) => {
      if (name !== 'electron') throw new Error('A sandboxed preload cannot require ' + name);
      return electron;
    };
    ((location) => { ${readFileSync(preloadPath, 'utf8')}\n })({ href: '${APP_URL}' });
  }`);
  for (const channel of [CHANNELS.event, CHANNELS.solverLines]) {
    ipcRenderer.on(channel, (_, ...args) => {
      page.evaluate((message) => window.hearMain(...message), [channel, args]).catch(() => undefined);
    });
  }
}

/** When the test ends it fails on any page error, policy violation, missing file or request to another place. */
export async function openElectronApp(browser: Browser, files: Record<string, string>, open = Object.keys(files)) {
  const folder = temporaryFolder(files);
  const { electron, windows, emitReady } = createElectron();
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('WHYL_CONFIG_DIR', folder.path('config'));
  const { argv } = process;
  process.argv = ['whyl', ...open.map((name) => folder.path(name))];
  await import(resolve(process.env.WHYL_OUT ?? 'out', 'main', 'index.js')).finally(() => (process.argv = argv));
  emitReady();
  await expect.poll(() => windows).toHaveLength(1);
  const [window] = windows;

  const faults: string[] = [];
  const url = await serveScheme(electron, faults);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(`Page error: ${error.stack}`));
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith(url) && !/^(blob|data):/.test(request.url())) faults.push(`Left: ${request.url()}`);
  });
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
    console.error('Content Security Policy: ' + event.violatedDirective))`);
  await attachPreload(page, electron, window.options.webPreferences.preload);
  onTestFinished(async () => {
    await page.close();
    windows[0]?.removeAllListeners('close');
    electron.app.quit();
    await expect.poll(() => electron.app.exit).toHaveBeenCalled();
    vi.unstubAllEnvs();
    expect(faults).toEqual([]);
  });
  const policy = (await page.goto(url)).headers()['content-security-policy'];

  function chooseMenuItem(id: string) {
    const [menus] = electron.Menu.buildFromTemplate.mock.lastCall;
    menus
      .flatMap(({ submenu }) => submenu ?? [])
      .find((item) => item.id === id)
      .click();
  }
  return { ...folder, ...electron, window, page, policy, chooseMenuItem };
}

import { app, protocol, session } from 'electron';
import { readAppFile } from '../node/app-files.ts';
import { APP_SCHEME, APP_URL } from '../shared/bridge.ts';

/** Call before `ready`. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
}

/** No page may go elsewhere, open a window or embed another. */
export function confinePages(): void {
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the app from its own scheme, and refuses the network and every permission but copying. Call after `ready`. */
export function confineSession(appFolder: string): void {
  protocol.handle(APP_SCHEME, async ({ url }) => {
    const file = url.startsWith(APP_URL) && (await readAppFile(appFolder, new URL(url).pathname.slice(1)));
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => {
    answer({ cancel: !url.startsWith(APP_URL) && !/^(blob|data|devtools):/.test(url) });
  });
}

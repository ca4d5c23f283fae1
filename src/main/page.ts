import { app, nativeTheme, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import { checked, sessionCalls, type Call } from '../node/session-calls.ts';
import { Session } from '../node/session.ts';
import { settingsFormat } from '../node/store/formats.ts';
import type { Workspace } from '../node/workspace.ts';
import { CHANNELS } from '../shared/bridge.ts';
import type { FileHandle, HostEvent } from '../shared/host.ts';
import { dialogCalls } from './dialog-calls.ts';
import { solverCalls } from './solver-calls.ts';

/** One load of the renderer, and the calls that it may make. */
export class Page {
  hasUnsavedText = false;
  hasAgreedToClose = false;
  /** Resolves when the page has its start state, and so can take files and commands. */
  readonly started: Promise<void>;
  private readonly session: Session;
  private readonly calls: Record<string, Call>;
  private readonly ended = new AbortController();

  constructor(
    private readonly window: BrowserWindow,
    workspace: Workspace,
    onRecent: (recent: FileHandle[]) => void,
  ) {
    let markStarted: () => void;
    this.started = new Promise((resolve) => (markStarted = resolve));
    this.session = new Session(workspace, (event) => {
      this.send(event);
      if (event.kind !== 'recent') return;
      onRecent(event.recent);
      // The list in the dock and the task bar. Linux has none.
      if (event.recent[0]?.path) app.addRecentDocument?.(event.recent[0].path);
    });
    this.calls = {
      ...sessionCalls(this.session),
      ...dialogCalls(window, this.session, workspace, (event) => this.send(event)),
      ...solverCalls((run, lines) => this.post(CHANNELS.solverLines, run, lines), this.ended.signal),
      start: checked(v.strictTuple([]), () => this.session.start().finally(() => setImmediate(markStarted))),
      // The preload takes this path from a file that the user dropped.
      openDropped: checked(v.strictTuple([v.string()]), (path) => this.session.open(path)),
      saveSettings: checked(v.strictTuple([settingsFormat]), (settings) => {
        nativeTheme.themeSource = settings.theme;
        return this.session.saveSettings(settings);
      }),
      setWindowState: checked(v.strictTuple([v.object({ title: v.string(), changed: v.boolean() })]), (state) => {
        this.hasUnsavedText = state.changed;
        window.setTitle(state.title);
        if (process.platform === 'darwin') window.setDocumentEdited(state.changed);
      }),
      closeWindow: checked(v.strictTuple([]), () => {
        this.hasAgreedToClose = true;
        window.close();
      }),
    };
  }

  answer(name: unknown, args: unknown): Promise<unknown> {
    if (typeof name !== 'string' || !Object.hasOwn(this.calls, name)) throw new Error('There is no such call.');
    return this.calls[name](args);
  }

  send(event: HostEvent): void {
    this.post(CHANNELS.event, event);
  }

  async open(paths: string[]): Promise<void> {
    await this.started;
    const { files, errors } = await this.session.openAll(paths);
    for (const file of files) this.send({ kind: 'opened', file });
    for (const message of errors) this.send({ kind: 'error', message });
  }

  end(): Promise<void> {
    this.ended.abort();
    return this.session.end();
  }

  private post(channel: string, ...args: unknown[]): void {
    if (!this.ended.signal.aborted && !this.window.isDestroyed()) this.window.webContents.send(channel, ...args);
  }
}

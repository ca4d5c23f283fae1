import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import { toReply } from '../../shared/reply.ts';
import { runNativeClingo } from '../native-clingo.ts';
import { sessionCalls, solverOptions, type Call } from '../session-calls.ts';
import { Session } from '../session.ts';
import type { Workspace } from '../workspace.ts';
import { begin, beginStream, readBody, refuse } from './http.ts';

interface Page {
  session: Session;
  calls: Record<string, Call>;
}

async function solve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const query = new URLSearchParams(request.url?.split('?')[1]);
  const options = v.parse(v.object(solverOptions), {
    models: Number(query.get('models')),
    threads: Number(query.get('threads')),
  });
  const stop = new AbortController();
  response.on('close', () => stop.abort());
  const aspif = await readBody(request);
  const send = beginStream(response);
  send(await toReply(() => runNativeClingo({ ...options, aspif }, send, stop.signal)));
  response.end();
}

/** The browser tabs that show the app. A tab's session lasts as long as its stream of events. */
export class Pages {
  private readonly pages = new Map<string, Page>();
  private ending: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  /** Answers `POST api/PAGE/NAME`. */
  async respond(pageId: string, name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'POST') return refuse(response, 405, 'Calls use POST.');
    if (name === 'events') return this.connect(pageId, response);
    const page = this.pages.get(pageId);
    if (!page) return refuse(response, 409, 'This page has lost its connection to Whyl. Reload it.');
    if (name === 'solve') return solve(request, response);
    if (!Object.hasOwn(page.calls, name)) return refuse(response, 404, 'There is no such call.');
    const args: unknown = JSON.parse((await readBody(request)).toString());
    // A reloaded page must find the drafts that it left.
    await this.ending;
    const reply = await toReply(() => page.calls[name](args));
    begin(response, 200, 'application/json').end(JSON.stringify(reply));
  }

  async endAll(): Promise<void> {
    for (const pageId of this.pages.keys()) this.end(pageId);
    await this.ending;
  }

  private connect(pageId: string, response: ServerResponse): void {
    if (this.pages.has(pageId)) return refuse(response, 409, 'That page is connected already.');
    const session = new Session(this.workspace, beginStream(response));
    this.pages.set(pageId, { session, calls: sessionCalls(session) });
    response.on('close', () => this.end(pageId));
  }

  private end(pageId: string): void {
    this.ending = Promise.all([this.ending, this.pages.get(pageId)?.session.end()]);
    this.pages.delete(pageId);
  }
}

import type { Host, HostEvent } from '../../shared/host.ts';
import { fromReply, type Reply } from '../../shared/reply.ts';

const STOPPED = 'The whyl command that serves this page has stopped. Use Save as to keep your text.';

async function readJsonLines<Value>(response: Response, onValue: (value: Value) => void): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let partial = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    for (const line of lines) onValue(JSON.parse(line) as Value);
  }
}

/** The page's line to the loopback server. Its addresses are relative, so they carry the token. */
export class ServerConnection {
  private readonly base = `api/${crypto.randomUUID()}/`;

  async listen(emit: (event: HostEvent) => void): Promise<void> {
    const response = await this.post('events');
    const report = (): void => emit({ kind: 'error', message: STOPPED });
    // The stream also ends when the page is left, which is nothing to report.
    void readJsonLines(response, (event: HostEvent) => queueMicrotask(() => emit(event)))
      .catch(() => undefined)
      .then(() => setTimeout(report, 500));
  }

  async call<Value>(name: string, ...args: unknown[]): Promise<Value> {
    const response = await this.post(name, JSON.stringify(args));
    return fromReply((await response.json()) as Reply<Value>);
  }

  readonly runNativeSolver: Host['runNativeSolver'] = async ({ aspif, models, threads }, onLine, signal) => {
    const response = await this.post(`solve?models=${models}&threads=${threads}`, new Blob([aspif.slice()]), signal);
    let reply: Reply<number> = { error: STOPPED };
    await readJsonLines(response, (value: string | Reply<number>) => {
      if (typeof value === 'string') onLine(value);
      else reply = value;
    });
    return fromReply(reply);
  };

  private async post(name: string, body?: BodyInit, signal?: AbortSignal): Promise<Response> {
    // Under the page's own policy of no referrer, some browsers would send "Origin: null".
    const options: RequestInit = { method: 'POST', body, signal, referrerPolicy: 'strict-origin' };
    const response = await fetch(this.base + name, options).catch((error: unknown) => {
      throw signal?.aborted ? error : new Error(STOPPED);
    });
    if (!response.ok) throw new Error(await response.text());
    return response;
  }
}

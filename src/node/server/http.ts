import type { IncomingMessage, ServerResponse } from 'node:http';
import { SAFETY_HEADERS } from '../app-files.ts';

/** Room for the largest source as JSON, and for the largest ground program. */
const MAX_BODY_BYTES = 2 ** 30;

export function begin(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, { ...SAFETY_HEADERS, 'content-type': type, 'cache-control': 'no-store' });
}

export function refuse(response: ServerResponse, status: number, message: string): void {
  if (response.headersSent) response.destroy();
  else begin(response, status, 'text/plain; charset=utf-8').end(message);
}

/** Starts a response of one JSON value a line, and returns the function that sends one. */
export function beginStream(response: ServerResponse): (value: unknown) => void {
  begin(response, 200, 'application/x-ndjson').flushHeaders();
  return (value) => void (response.writableEnded || response.write(`${JSON.stringify(value)}\n`));
}

export async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new Error('The request is too large.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

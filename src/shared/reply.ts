import { messageOf } from './file-error.ts';

/** The outcome of a call as plain data, since neither HTTP nor Electron's IPC carries an error's message unchanged. */
export type Reply<Value = unknown> = { value: Value } | { error: string };

export async function toReply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function fromReply<Value>(reply: Reply<Value>): Value {
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

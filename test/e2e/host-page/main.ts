import { connectHost } from '../../../src/renderer/host/index.ts';

const host = await connectHost();
const events: unknown[] = [];
host.onEvent((event) => event.kind !== 'recent' && events.push(event));
Object.assign(window, { host, events, state: await host.start() });

import type { HostEvent } from '../../shared/host.ts';

/** Hands events to listeners, and keeps those that come before the first listener does. */
export class Events {
  private readonly listeners: ((event: HostEvent) => void)[] = [];
  private readonly early: HostEvent[] = [];

  readonly emit = (event: HostEvent): void => {
    if (this.listeners.length === 0) this.early.push(event);
    for (const listener of this.listeners) listener(event);
  };

  readonly listen = (listener: (event: HostEvent) => void): void => {
    this.listeners.push(listener);
    this.early.splice(0).forEach(listener);
  };
}

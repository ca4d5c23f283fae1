/** A worker that the browser ends raises no event. So each holds a lock for life, and its owner waits for that lock. */

/** In the worker. Resolves to the lock's name, once it is held. */
export function holdLifeLock(): Promise<string> {
  const name = crypto.randomUUID();
  return new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held(name))));
}

/** In the owner. It also fires after `terminate`. */
export function whenEnded(lock: string, listener: () => void): void {
  void navigator.locks.request(lock, listener);
}

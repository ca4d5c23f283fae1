import { expose, proxy, type ProxyMarked, type Remote } from 'comlink';
import type { Host } from '../../shared/host.ts';
import { createBrowserEngine } from './create-engine.ts';
import { EngineService } from './engine-service.ts';
import type { WindowLink } from './engine-worker.ts';
import { transferWhylErrors } from './error-transfer.ts';
import { holdLifeLock } from './life-lock.ts';

/** Runs the parser, the grounder and the explainer once, so that a spare's first real text finds them compiled. */
const WARM_UP = 'type t = {1..3}. p(t X) if X > 1 and not q(X). q(3). r if p(every t) or p(some t).';

function nativeSolver(link: Remote<WindowLink>): Host['runNativeSolver'] {
  let lastId = 0;
  return async (request, onLine, signal) => {
    signal.throwIfAborted();
    const id = ++lastId;
    const cancel = (): void => void link.cancelNative(id);
    signal.addEventListener('abort', cancel);
    try {
      return await link.runNative(id, request, proxy(onLine));
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  };
}

/** `nativeThreads` chooses native clingo. */
async function start(
  link: Remote<WindowLink>,
  nativeThreads: number | undefined,
): Promise<EngineService & ProxyMarked> {
  void link.watch(await holdLifeLock());
  const native = nativeThreads === undefined ? undefined : { run: nativeSolver(link), threads: nativeThreads };
  const service = new EngineService(
    await createBrowserEngine(native),
    (id, progress) => void link.report(id, progress),
  );
  service.check(WARM_UP, {});
  await service.solve({ id: 0 }, { modelNumber: 1, tentative: true, open: [] });
  await service.clear();
  return proxy(service);
}

transferWhylErrors();
expose(start);

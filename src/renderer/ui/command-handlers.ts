import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { CommandId } from '../../shared/commands.ts';
import { toastError } from './toasts.svelte.ts';

/** An entry that is missing or false leaves its command disabled. */
export type CommandHandlers = Partial<Record<CommandId, (() => unknown) | false>>;

const registered = new SvelteMap<symbol, CommandHandlers>();

/** Gives commands their handlers, and returns what takes them away: `$effect(() => handleCommands({ … }))`. */
export function handleCommands(handlers: CommandHandlers): () => void {
  const key = Symbol();
  untrack(() => registered.set(key, handlers));
  return () => void registered.delete(key);
}

function handlerOf(id: CommandId): (() => unknown) | undefined {
  return [...registered.values()].findLast((handlers) => handlers[id])?.[id] || undefined;
}

export function canRun(id: CommandId): boolean {
  return handlerOf(id) !== undefined;
}

/** Runs the handler that was registered last, and shows the user any failure. */
export async function runCommand(id: CommandId): Promise<void> {
  try {
    await handlerOf(id)?.();
  } catch (error) {
    toastError(error);
  }
}

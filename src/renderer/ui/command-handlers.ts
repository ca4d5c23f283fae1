import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { CommandId } from '../../shared/commands.ts';
import { toastError } from './toasts.svelte.ts';

/** An entry that is missing or false leaves its command disabled. */
export type CommandHandlers = Partial<Record<CommandId, (() => unknown) | false>>;

const registered = new SvelteMap<symbol, CommandHandlers>();
const overriding = new SvelteMap<symbol, CommandHandlers>();

/**
 * Gives commands their handlers, and returns what takes them away: `$effect(() => handleCommands({ … }))`.
 * With `override`, they outrank even those that are registered later.
 */
export function handleCommands(handlers: CommandHandlers, { override = false } = {}): () => void {
  const key = Symbol();
  const register = override ? overriding : registered;
  untrack(() => register.set(key, handlers));
  return () => void register.delete(key);
}

function handlerOf(id: CommandId): (() => unknown) | undefined {
  return [...registered.values(), ...overriding.values()].findLast((handlers) => handlers[id])?.[id] || undefined;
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

import { isCommandId } from '../../shared/commands.ts';
import type { HostEvent } from '../../shared/host.ts';
import { connectHost } from '../host/index.ts';
import { runCommand } from '../ui/command-handlers.ts';
import { toast, toastError } from '../ui/toasts.svelte.ts';
import { dialogIsOpen } from './shortcuts.ts';
import { Workspace } from './workspace.svelte.ts';

function handle(workspace: Workspace, event: HostEvent): void {
  if (event.kind === 'opened') workspace.open(event.file);
  else if (event.kind === 'changed') workspace.documentOf(event.file.id)?.fileChanged(event.file);
  else if (event.kind === 'removed') workspace.documentOf(event.id)?.fileRemoved();
  else if (event.kind === 'recent') workspace.recent = event.recent;
  else if (event.kind === 'error') toast(event.message, 'error');
  else if (event.kind === 'close-requested') workspace.closeWindow().catch(toastError);
  else if (isCommandId(event.command) && !dialogIsOpen()) void runCommand(event.command);
}

/** Opens what the app was started with. An event that comes meanwhile waits its turn. */
export async function connectWorkspace(): Promise<Workspace> {
  const host = await connectHost();
  const ready = host.start().then((start) => new Workspace(host, start));
  host.onEvent((event) => void ready.then((workspace) => handle(workspace, event)));
  return ready;
}

import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The files among a launch's arguments. They follow the program and, unless it is packaged, the app's folder.
 * Switches may stand anywhere, and a Linux desktop may pass addresses.
 */
export function launchPaths(argv: string[], isPackaged: boolean): string[] {
  return argv
    .filter((argument) => !argument.startsWith('-'))
    .slice(isPackaged ? 1 : 2)
    .map((argument) => (argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(argument)));
}

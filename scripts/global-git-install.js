import { execSync } from 'node:child_process';
import { existsSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson, root, run } from './run.js';

/**
 * In `npm install --global GIT_URL`, npm prepares its temporary clone with a second `npm install` that inherits
 * `--global`. That one replaces the half-made installation with a link to the clone, which is then deleted.
 * This puts a copy in the place of that link, as `--install-links` would have. It does nothing in any other case.
 */
export async function mendGlobalGitInstall() {
  if (!basename(root).startsWith('git-clone')) return true;
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), readJson('package.json').name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(root)) return true;
  unlinkSync(installed);
  const command = 'npm install --global --install-links --ignore-scripts --no-audit --no-fund --loglevel=error .';
  return run(command, [], { stdio: ['ignore', 2, 2], shell: true });
}

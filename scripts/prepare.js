import { mendGlobalGitInstall } from './global-git-install.js';
import { prepare } from './set-up.js';

await prepare();
if (!(await mendGlobalGitInstall())) process.exit(1);

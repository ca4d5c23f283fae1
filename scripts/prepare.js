import { prepare } from './set-up.js';

await prepare();

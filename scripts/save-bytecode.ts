/** Runs the built command line on the examples, and saves the bytecode that this took. Its argument is the folder. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadCommandLine } from '../src/cli/launcher.ts';

const { runCommandLine, saveBytecode } = loadCommandLine(pathToFileURL(join(process.argv[2], '/')));
const example = (name: string): string => join('resources', 'examples', `${name}.l`);
for (const words of [
  ['solve', example('mountain-radio')],
  ['solve', example('allotments'), '--json'],
  ['why', example('infusion-pump'), 'pump_is_safe'],
]) {
  if ((await runCommandLine(words)) !== 0) throw new Error(`The built command line fails on: ${words.join(' ')}`);
}
saveBytecode();

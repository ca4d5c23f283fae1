import { Aspif, parseModel } from '../../src/core/solve/aspif.ts';
import { hasNativeClingo } from '../../src/node/native-clingo.ts';

/** Native clingo is optional for users, so the tests that need it skip without it. In CI they run, and so fail. */
export const hasClingo = Boolean(process.env.CI) || (await hasNativeClingo());
if (!hasClingo) console.warn('SKIPPED: the tests of native clingo, which is not installed.');

/** A program whose models are all the subsets of the atoms 1 to `size`. */
export function freeChoice(size: number) {
  const atoms = Array.from({ length: size }, (_, index) => index + 1);
  const program = new Aspif().rule(atoms, [], true);
  for (const atom of atoms) program.show(atom);
  return Aspif.program(program);
}

export function modelsIn(lines: string[]) {
  return lines.flatMap((line) => parseModel(line)?.sort().join(' ') ?? []).sort();
}

import type { Diagnostic, Problem } from '../syntax/diagnostic.ts';
import type { Source } from '../syntax/source.ts';

/** The diagnostics with the further problems among them. A finding that two stages make is given once. */
export function inSourceOrder(source: Source, known: readonly Diagnostic[], more: readonly Problem[]): Diagnostic[] {
  const keyOf = ({ code, start, end }: Problem): string => `${code} ${start} ${end}`;
  const keys = new Set(known.map(keyOf));
  const added = more.filter((problem) => !keys.has(keyOf(problem))).map((problem) => source.locate(problem));
  return known.concat(added).sort((a, b) => a.start - b.start);
}

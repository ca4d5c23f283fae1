import { analyse } from '../../../src/core/analysis/analyse.ts';
import { dependencyGraph } from '../../../src/core/analysis/dependency-graph.ts';
import { Source } from '../../../src/core/syntax/source.ts';
import { parser } from '../syntax/load-parser.ts';

export function graphOf(text: string) {
  const parsed = parser.parse(text);
  const { program, problems } = analyse(new Source(text), parsed.tree);
  const error = [...parsed.problems, ...problems].find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return dependencyGraph(program);
}

/** `p0`, `p1` and so on. */
export function names(prefix: string, count: number) {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}

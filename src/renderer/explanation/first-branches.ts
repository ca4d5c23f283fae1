import type { Explanation } from '../../core/api/types.ts';
import { allRows, atomRows } from './rows.ts';

/** About a screenful. */
const LINE_BUDGET = 20;

/**
 * The atoms to unfold when a question is first answered: level by level, while a whole level fits the screen.
 * Under a false atom only what fails is followed, since that leads to what is missing.
 */
export function firstBranches({ atom, nodes }: Explanation): string[] {
  const open = new Set<string>();
  let level = [atom];
  let lines = 0;
  while (level.length > 0) {
    const known = level.filter((name) => Object.hasOwn(nodes, name));
    lines += known.reduce((sum, name) => sum + allRows(nodes[name].rows).length, 0);
    if (open.size > 0 && lines > LINE_BUDGET) break;
    for (const name of known) open.add(name);
    const next = known.flatMap((name) =>
      atomRows(nodes[name].rows).filter((row) => nodes[name].holds || row.holds === (row.negated ?? false)),
    );
    level = [...new Set(next.map((row) => row.atom))].filter((name) => !open.has(name));
  }
  return [...open];
}

import type { TreeLine } from './tree-lines.ts';

export type TreeAction = { move: number } | 'toggle' | 'activate' | 'ask' | 'unfold-all';

const PAGE = 12;

function label({ row }: TreeLine): string {
  return (row.kind === 'atom' ? row.atom : row.text).toLowerCase();
}

/** What a key does at a line, after the ARIA tree pattern. Undefined leaves the key to the browser. */
export function treeAction(
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  lines: readonly TreeLine[],
  index: number,
): TreeAction | undefined {
  const line = lines[index];
  const to = (target: number): TreeAction => ({ move: Math.max(0, Math.min(lines.length - 1, target)) });
  switch (key) {
    case 'ArrowDown':
      return to(index + 1);
    case 'ArrowUp':
      return to(index - 1);
    case 'PageDown':
      return to(index + PAGE);
    case 'PageUp':
      return to(index - PAGE);
    case 'Home':
      return to(0);
    case 'End':
      return to(Infinity);
    case 'ArrowRight':
      if (line.expanded === false) return 'toggle';
      return to(lines.at(index + 1)?.parent === index ? index + 1 : index);
    case 'ArrowLeft':
      return line.expanded ? 'toggle' : to(line.parent ?? index);
    case 'Enter':
    case ' ':
      return shiftKey ? 'ask' : 'activate';
    case '*':
      return 'unfold-all';
  }
  if (!/^\w$/.test(key)) return undefined;
  const starts = (other: TreeLine): boolean => label(other).startsWith(key.toLowerCase());
  const later = lines.findIndex((other, at) => at > index && starts(other));
  const found = later < 0 ? lines.findIndex(starts) : later;
  return to(found < 0 ? index : found);
}

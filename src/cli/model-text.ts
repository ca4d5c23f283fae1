/** The atoms of a model, in its order. Each predicate starts a line, and its atoms fill the width. */
export function modelText(atoms: readonly string[], width: number): string {
  const lines: string[] = [];
  for (let first = 0; first < atoms.length;) {
    const end = endOfPredicate(atoms, first);
    while (first < end) {
      let next = first + 1;
      for (let length = atoms[first].length + 2; next < end && (length += atoms[next].length + 2) <= width;) next++;
      lines.push(next === first + 1 ? atoms[first] : atoms.slice(first, next).join('  '));
      first = next;
    }
  }
  return `  ${lines.join('\n  ') || '(no atom holds)'}`;
}

/** The index after the atoms that have the name of the one at `first`. */
function endOfPredicate(atoms: readonly string[], first: number): number {
  const name = atoms[first].slice(0, atoms[first].indexOf('(') + 1);
  let low = first + 1;
  for (let high = name ? atoms.length : low; low < high;) {
    const middle = (low + high) >> 1;
    if (atoms[middle].startsWith(name)) low = middle + 1;
    else high = middle;
  }
  return low;
}

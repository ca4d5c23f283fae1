/** `name/arity` of an atom as Whyl writes it. */
export function predicateOf(atom: string): string {
  const open = atom.indexOf('(');
  if (open < 0) return `${atom}/0`;
  let arity = 1;
  let depth = 0;
  for (const character of atom) {
    if (character === '(') depth += 1;
    else if (character === ')') depth -= 1;
    else if (character === ',' && depth === 1) arity += 1;
  }
  return `${atom.slice(0, open)}/${arity}`;
}

export function splitPredicate(predicate: string): { name: string; arity: number } {
  const slash = predicate.lastIndexOf('/');
  return { name: predicate.slice(0, slash), arity: Number(predicate.slice(slash + 1)) };
}

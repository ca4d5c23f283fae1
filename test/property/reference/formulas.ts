import type { Formula, Instance } from './instances.ts';

/** Undefined stands for an unknown value. */
export type Reading = (atom: string, negated: boolean) => boolean | undefined;

/** `read` gives the value of the atom itself, also where it stands under `not`. */
export function truth(formula: Formula, read: Reading): boolean | undefined {
  if (typeof formula === 'boolean') return formula;
  if ('atom' in formula) {
    const value = read(formula.atom, formula.negated);
    return value === undefined ? undefined : value !== formula.negated;
  }
  const values = formula.parts.map((part) => truth(part, read));
  const decisive = formula.junction === 'or';
  return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
}

export function literalsIn(formula: Formula): { atom: string; negated: boolean }[] {
  return typeof formula === 'boolean' ? [] : 'atom' in formula ? [formula] : formula.parts.flatMap(literalsIn);
}

/** The atoms that stand in the head without `not`. */
export function givenBy({ head }: Instance): string[] {
  return literalsIn(head).flatMap(({ atom, negated }) => (negated ? [] : [atom]));
}

export function atomsIn({ head, body, count }: Instance): string[] {
  return [...[head, body].flatMap(literalsIn).map(({ atom }) => atom), ...(count?.atoms ?? [])];
}

export function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)].sort();
}

export function isBroken({ body, head, count }: Instance, model: ReadonlySet<string>): boolean {
  const read = (atom: string) => model.has(atom);
  if (!truth(body, read)) return false;
  const total = count?.atoms.filter(read).length;
  return count ? total < count.lower || total > count.upper : !truth(head, read);
}

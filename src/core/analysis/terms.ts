import { TupleSet } from './tuple-set.ts';

/**
 * A ground term. An even id is the small integer `id / 2` and needs no table.
 * An odd one is entry `(id - 1) / 2` of a `TermTable`. Equal terms have equal ids.
 */
export type TermId = number;

/** The value of an undefined operation. It is no term's id. */
export const UNDEFINED: TermId = -1;

const SMALL = 2 ** 29;

export function isSmallInteger(id: TermId): boolean {
  return (id & 1) === 0;
}

export interface Compound {
  name: TermId;
  args: TermId[];
}

export class TermTable {
  /** An identifier, a large integer, or a functional term. */
  private readonly entries: (string | number | Compound)[] = [];
  private readonly simple = new Map<string | number, TermId>();
  private readonly compounds = new TupleSet();
  private readonly compoundIds: TermId[] = [];
  private readonly texts: (string | undefined)[] = [];

  integer(value: number): TermId {
    return value < SMALL && value >= -SMALL ? value << 1 : this.intern(value);
  }

  identifier(name: string): TermId {
    return this.intern(name);
  }

  compound(name: TermId, args: TermId[]): TermId {
    const index = this.compounds.add(name, args, args.length);
    return (this.compoundIds[index] ??= this.push({ name, args }));
  }

  /** NaN if the term is not an integer. */
  numberOf(id: TermId): number {
    if (isSmallInteger(id)) return id >> 1;
    const entry = id === UNDEFINED ? undefined : this.entries[id >> 1];
    return typeof entry === 'number' ? entry : NaN;
  }

  nameOf(id: TermId): string | undefined {
    const entry = isSmallInteger(id) ? undefined : this.entries[id >> 1];
    return typeof entry === 'string' ? entry : undefined;
  }

  compoundOf(id: TermId): Compound | undefined {
    const entry = isSmallInteger(id) ? undefined : this.entries[id >> 1];
    return typeof entry === 'object' ? entry : undefined;
  }

  /** Without spaces: `f(1,a)`. */
  text(id: TermId): string {
    if (isSmallInteger(id)) return String(id >> 1);
    const entry = this.entries[id >> 1];
    if (typeof entry !== 'object') return String(entry);
    return (this.texts[id >> 1] ??= `${this.text(entry.name)}(${entry.args.map((arg) => this.text(arg)).join(',')})`);
  }

  /** A total order for display: integers, then identifiers, then functional terms. */
  compare(left: TermId, right: TermId): number {
    if (left === right) return 0;
    if (isSmallInteger(left | right)) return left - right;
    const a = isSmallInteger(left) ? left >> 1 : this.entries[left >> 1];
    const b = isSmallInteger(right) ? right >> 1 : this.entries[right >> 1];
    if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
    if (typeof b === 'number') return 1;
    if (typeof a === 'string') return typeof b === 'string' && a > b ? 1 : -1;
    if (typeof b === 'string') return 1;
    let order = this.compare(a.name, b.name) || a.args.length - b.args.length;
    for (let i = 0; order === 0 && i < a.args.length; i++) order = this.compare(a.args[i], b.args[i]);
    return order;
  }

  private intern(entry: string | number): TermId {
    let id = this.simple.get(entry);
    if (id === undefined) this.simple.set(entry, (id = this.push(entry)));
    return id;
  }

  private push(entry: string | number | Compound): TermId {
    return this.entries.push(entry) * 2 - 1;
  }
}

/**
 * Groups of atoms of one predicate. A list names its atoms. A box has a set of values for each argument, and stands for
 * the false atoms among all their combinations, so it costs no more for a million atoms than for ten.
 *
 * With `road(1,2)` true, the box `{1} × {1..900}` of `road` has one atom that holds, and 899 members.
 */
import { Domain } from '../../../analysis/domain.ts';
import type { Predicate } from '../../../analysis/program.ts';
import type { TermId } from '../../../analysis/terms.ts';
import type { AtomId, AtomTable } from '../../../ground/store/atoms.ts';
import { cached } from '../../../support/collections.ts';
import type { Interpretation } from '../../interpretation.ts';
import { MAX_LISTED } from '../limits.ts';

export interface Box {
  kind: 'box';
  predicate: Predicate;
  args: readonly Domain[];
  /** The combinations that are true, and so no members. */
  holding: readonly AtomId[];
}

/** Its atoms all hold, or all do not. */
export interface List {
  kind: 'list';
  predicate: Predicate;
  atoms: readonly AtomId[];
  holds: boolean;
}

export type Group = Box | List;

export function productSize(domains: readonly Domain[]): number {
  return domains.reduce((product, { size }) => product * size, 1);
}

export function sizeOf(group: Group): number {
  return group.kind === 'list' ? group.atoms.length : productSize(group.args) - group.holding.length;
}

export function soleAtomOf(group: Group): AtomId | undefined {
  return group.kind === 'list' && group.atoms.length === 1 ? group.atoms[0] : undefined;
}

/** Every combination of the values, the last turning fastest. It yields the same array each time. */
export function* combinationsOf(domains: readonly Domain[]): Generator<TermId[]> {
  const values = domains.map(() => 0 as TermId);
  const count = productSize(domains);
  for (let index = 0; index < count; index++) {
    for (let position = domains.length - 1, rest = index; position >= 0; position--) {
      values[position] = domains[position].at(rest % domains[position].size);
      rest = Math.floor(rest / domains[position].size);
    }
    yield values;
  }
}

/** Makes and compares the groups of one model. */
export class Groups {
  private readonly atoms: AtomTable;
  private readonly columns = new Map<string, Domain>();

  constructor(private readonly model: Interpretation) {
    this.atoms = model.ground.atoms;
  }

  /** There must be at least one atom. */
  list(atoms: readonly AtomId[]): List {
    return { kind: 'list', predicate: this.atoms.predicate(atoms[0]), atoms, holds: this.model.holds(atoms[0]) };
  }

  /** It goes through the box or through the predicate's atoms, whichever are fewer. */
  box(predicate: Predicate, args: readonly Domain[]): Box {
    const { atoms, model } = this;
    const possible = atoms.possible(predicate.id);
    const candidates =
      productSize(args) < possible.length
        ? Array.from(combinationsOf(args), (values) => atoms.find(predicate, values))
        : possible.filter((atom) => this.isInside(args, atom));
    return { kind: 'box', predicate, args, holding: candidates.filter((atom) => model.holds(atom)) };
  }

  /** The members of the box in their most exact form. Undefined if it has none. */
  falseAtomsOf(box: Box): Group | undefined {
    const size = sizeOf(box);
    if (size === 0) return undefined;
    return size <= MAX_LISTED ? this.list(this.members(box, size)) : this.tightened(box);
  }

  members(group: Group, limit: number): AtomId[] {
    if (group.kind === 'list') return group.atoms.slice(0, limit);
    const found: AtomId[] = [];
    for (const values of combinationsOf(group.args)) {
      if (found.length >= limit) break;
      const atom = this.atoms.intern(group.predicate, values);
      if (!this.model.holds(atom)) found.push(atom);
    }
    return found;
  }

  /** The values that each argument takes. */
  hull(group: Group): readonly Domain[] {
    if (group.kind === 'box') return group.args;
    const { terms, tuples } = this.atoms;
    return Array.from({ length: group.predicate.arity }, (_, position) => {
      const values = group.atoms.map((atom) => tuples.value(atom, position));
      return Domain.of(terms, values);
    });
  }

  /** The values that one argument takes in all of a predicate's possible atoms. */
  valuesAt({ id }: Predicate, position: number): Domain {
    const { atoms } = this;
    return cached(this.columns, `${id} ${position}`, () => {
      const values = new Set<TermId>();
      for (const atom of atoms.possible(id)) values.add(atoms.tuples.value(atom, position));
      return Domain.of(atoms.terms, values);
    });
  }

  /** Whether it has every combination of the values that its arguments take. */
  isProduct(group: Group): boolean {
    return productSize(this.hull(group)) === sizeOf(group);
  }

  /** A test for whether an atom of the group's predicate is a member. */
  membership(group: Group): (atom: AtomId) => boolean {
    if (group.kind === 'box') return (atom) => !this.model.holds(atom) && this.isInside(group.args, atom);
    const members = new Set(group.atoms);
    return (atom) => members.has(atom);
  }

  /** For two groups of false atoms of one predicate. It may miss that a list includes a box. */
  includes(outer: Group, inner: Group): boolean {
    if (inner.kind === 'list') return inner.atoms.every(this.membership(outer));
    return outer.kind === 'box' && inner.args.every((values, at) => values.difference(outer.args[at]).size === 0);
  }

  /** Equal for equal groups of the same kind. */
  signature(group: Group): string {
    if (group.kind === 'list') return String(Int32Array.from(group.atoms).sort());
    const sets = group.args.map(({ intervals, others }) => [intervals, others.toSorted()]);
    return JSON.stringify([group.predicate.id, sets]);
  }

  /** The same members, without the values for which every atom is true. */
  private tightened(box: Box): Box {
    const { terms, tuples } = this.atoms;
    const args = box.args.map((values, position) => {
      const atomsPerValue = productSize(box.args) / values.size;
      if (atomsPerValue > box.holding.length) return values;
      const counts = new Map<TermId, number>();
      for (const atom of box.holding) {
        const value = tuples.value(atom, position);
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
      const full = [...counts.keys()].filter((value) => counts.get(value) === atomsPerValue);
      return values.difference(Domain.of(terms, full));
    });
    return { ...box, args, holding: box.holding.filter((atom) => this.isInside(args, atom)) };
  }

  private isInside(args: readonly Domain[], atom: AtomId): boolean {
    return args.every((values, position) => values.has(this.atoms.tuples.value(atom, position)));
  }
}

import { POSSIBLE, type AtomId } from '../ground/store/atoms.ts';
import { atomOf, groundLiteral, isPositive, type GroundLiteral } from '../ground/ground-formula.ts';
import type { GroundProgram } from '../ground/ground-program.ts';
import type { FormulaReader } from '../ground/reader.ts';

/** A model, or a candidate for one: the certain atoms and some of the undecided ones. */
export class Interpretation {
  /** Reads a sentence as true or false. */
  readonly reader: FormulaReader;
  /** Reads a sentence as itself, naming every atom, also those that grounding never met. */
  readonly speller: FormulaReader;
  private readonly truth: Uint8Array;
  private counted?: number;

  /**
   * With `undecided` it is no model, but what all models share: every literal on an undecided atom, with or without
   * `not`, has that value. What then holds under false, or fails under true, does so whatever is chosen.
   */
  constructor(
    readonly ground: GroundProgram,
    chosen: ArrayLike<AtomId>,
    readonly undecided?: boolean,
  ) {
    this.truth = ground.atoms.truthWith(chosen);
    this.reader = ground.reader({ value: (atom, { negated }) => this.isMet(atom, negated), isFinal: () => true });
    this.speller = ground.reader({
      value: (atom, { negated }) => groundLiteral(atom, negated),
      looksPastRelation: () => true,
    });
  }

  /** How many atoms are true. */
  get size(): number {
    this.counted ??= this.truth.reduce((count, value) => count + value, 0);
    return this.counted;
  }

  holds(atom: AtomId): boolean {
    return atom >= 0 && atom < this.truth.length && this.truth[atom] === 1;
  }

  isMet(atom: AtomId, negated: boolean): boolean {
    if (this.undecided !== undefined && this.ground.atoms.state(atom) === POSSIBLE) return this.undecided;
    return this.holds(atom) !== negated;
  }

  meets(literal: GroundLiteral): boolean {
    return this.isMet(atomOf(literal), !isPositive(literal));
  }
}

import { CERTAIN, type AtomId } from '../ground/atoms.ts';
import { groundLiteral, type GroundLiteral } from '../ground/ground-formula.ts';
import type { GroundProgram } from '../ground/ground-program.ts';
import type { Reader } from '../ground/reader.ts';

/** A model, or a candidate for one: the certain atoms and some of the undecided ones. */
export class Interpretation {
  /** Reads a sentence as true or false. */
  readonly reader: Reader;
  /** Reads a sentence as itself, naming every atom, also those that grounding never met. */
  readonly speller: Reader;
  private readonly truth: Uint8Array;

  constructor(
    readonly ground: GroundProgram,
    chosen: Iterable<AtomId>,
  ) {
    const { atoms } = ground;
    this.truth = new Uint8Array(atoms.size);
    for (let atom = 0; atom < atoms.size; atom++) if (atoms.state(atom) === CERTAIN) this.truth[atom] = 1;
    for (const atom of chosen) this.truth[atom] = 1;
    this.reader = ground.reader({ value: (atom, { negated }) => this.holds(atom) !== negated });
    this.speller = ground.reader({
      value: (atom, { negated }) => groundLiteral(atom, negated),
      looksPastRelation: () => true,
    });
  }

  holds(atom: AtomId): boolean {
    return atom >= 0 && atom < this.truth.length && this.truth[atom] === 1;
  }

  meets(literal: GroundLiteral): boolean {
    return this.holds(Math.abs(literal) - 1) === literal > 0;
  }
}

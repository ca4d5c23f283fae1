/** What a right explanation of an atom in a model must say, worked out from all the instances. */
import { givenBy, type Reading, truth } from './formulas.ts';
import type { Formula, Instance } from './instances.ts';
import type { Model } from './models.ts';

export const giving = (atom: string, instances: Instance[]) => instances.filter((one) => givenBy(one).includes(atom));

/** Whether the head is false in the model's reduct once the atom is taken away. */
export function headNeeds({ head }: Instance, atom: string, read: Reading): boolean {
  return truth(head, (other, negated) => (other === atom ? negated : read(other, negated))) === false;
}

/**
 * For each true atom, the round in which step-by-step derivation first reaches it. `stepsFor` gives the instances
 * that may derive an atom, and `mayUse` limits the atoms that its step rests on.
 */
export function depths(
  model: Model,
  stepsFor: (atom: string) => Instance[],
  mayUse: (atom: string, other: string) => boolean = () => true,
) {
  const depth = new Map<string, number>();
  for (let round = 1; round <= model.size; round += 1) {
    const reached = [...model].filter(
      (atom) =>
        !depth.has(atom) &&
        stepsFor(atom).some(
          (step) =>
            headNeeds(step, atom, (other) => model.has(other)) &&
            truth(step.body, (other, negated) =>
              negated ? model.has(other) : depth.has(other) && mayUse(atom, other),
            ),
        ),
    );
    for (const atom of reached) depth.set(atom, round);
  }
  return depth;
}

/** The atoms of every part that fails, leaving out what would fail whatever the atoms were. */
export function failingAtoms(formula: Formula, model: Model): string[] {
  const isHopeless = truth(formula, () => undefined) === false;
  if (typeof formula === 'boolean' || isHopeless || truth(formula, (atom) => model.has(atom))) return [];
  return 'atom' in formula ? [formula.atom] : formula.parts.flatMap((part) => failingAtoms(part, model));
}

/** The false atoms that fail without any appeal to a positive loop, if those in `granted` are taken as false. */
export function plainlyFalse(
  atoms: string[],
  instances: Instance[],
  model: Model,
  granted: string[] = [],
): Set<string> {
  const found = new Set(granted);
  const read: Reading = (atom, negated) =>
    negated || model.has(atom) || found.has(atom) ? model.has(atom) : undefined;
  const inModel = (formula: Formula) => truth(formula, (atom) => model.has(atom));
  // The head of a `maybe` is always met, which stops nothing unless the choice was there to be made.
  const isStopped = ({ kind, body, head }: Instance) =>
    truth(body, read) === false || inModel(kind === 'maybe' ? body : head);
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const atom of atoms) {
      if (!model.has(atom) && giving(atom, instances).every(isStopped)) found.add(atom);
    }
  }
  return found;
}

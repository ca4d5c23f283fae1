/** Whether one node's claim is true, judged on the ground instances. It is the yardstick for the checker too. */
import { giving, headNeeds } from './derivations.ts';
import { type Reading, truth } from './formulas.ts';
import type { Instance } from './instances.ts';
import type { Model } from './models.ts';

export interface Step {
  atom: string;
  kind: string;
  because: string[];
  /** The instances that a true node cites. */
  cited: Instance[];
}

export function establishes({ atom, kind, because, cited }: Step, instances: Instance[], model: Model): boolean {
  const read: Reading = (other) => (other === atom || because.includes(other) ? model.has(other) : undefined);
  if (kind === 'by-cases') return followsByCases(atom, cited, because, model);
  if (model.has(atom)) {
    const [step] = cited;
    const readBody: Reading = (other, negated) => (other === atom ? negated : read(other, negated));
    return truth(step.body, readBody) === true && headNeeds(step, atom, read);
  }
  const candidates = giving(atom, instances);
  const isOffered = candidates.some(({ body, head }) => truth(body, read) && truth(head, read));
  if (kind === 'not-chosen' && !isOffered) return false;
  return candidates.every(
    (one) => truth(one.body, read) === false || (one.kind === 'maybe' ? kind === 'not-chosen' : truth(one.head, read)),
  );
}

/** Whether the atom is in every subset of the model that has the true atoms given and satisfies the reducts. */
function followsByCases(atom: string, cited: Instance[], given: string[], model: Model): boolean {
  const open = [...model].filter((other) => other !== atom && !given.includes(other));
  for (let bits = 0; bits < 2 ** open.length; bits += 1) {
    const dropped = [atom, ...open.filter((_, index) => bits & (1 << index))];
    const read: Reading = (other, negated) => model.has(other) && (negated || !dropped.includes(other));
    if (cited.every(({ body, head }) => !truth(body, read) || truth(head, read))) return false;
  }
  return true;
}

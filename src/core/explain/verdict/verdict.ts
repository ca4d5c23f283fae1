/**
 * Forced or free: whether every model agrees with this one on an atom.
 *
 * The solver looks for a model with the opposite value. If there is one, the atom is free, and a second search finds
 * the nearest such model. If there is none, the atom is forced, and a proof says why.
 *
 * In `a or b. maybe c. not a.` the atom `c` is free, and `b` is forced by `not a.`
 */
import { groundLiteral, negate, type GroundLiteral } from '../../ground/ground-formula.ts';
import { POSSIBLE, type AtomId } from '../../ground/store/atoms.ts';
import type { ChosenAtoms, Searcher } from '../../solve/searcher.ts';
import type { Control } from '../../support/control.ts';
import type { Difference } from '../answers.ts';
import type { Interpretation } from '../interpretation.ts';
import type { ProofSearch } from '../proof/proof-search.ts';
import type { Forced, Free, VerdictFinding } from './findings.ts';

/** Makes a model of the chosen atoms, and compares it to the one asked about. */
export type KeepModel = (chosen: ChosenAtoms) => { id: number; difference: Difference };

export interface Question {
  atom: AtomId;
  model: Interpretation;
  /** The models that have been found. One of them may already have the opposite value. */
  known: readonly ChosenAtoms[];
}

export interface VerdictHooks {
  keep: KeepModel;
  /** Is told whether the atom is forced, before the search for the proof or for the nearest model. */
  onWord: (word: VerdictFinding) => void;
}

/** Whether the atom is forced. If it is not, `witness` is a model with the opposite value. */
export async function wordOn(
  { atom, model, known }: Question,
  proofs: ProofSearch,
  control: Control,
): Promise<{ word: Exclude<VerdictFinding, Forced>; witness?: ChosenAtoms }> {
  const { atoms } = model.ground;
  const holds = model.holds(atom);
  const subject = { atom: atoms.text(atom), holds };
  if (atoms.state(atom) !== POSSIBLE) return { word: { ...subject, kind: 'settled' } };

  const witnesses = known.filter((chosen) => Array.prototype.includes.call(chosen, atom) !== holds);
  if (witnesses.length === 0) {
    control.onProgress?.({ phase: 'searching', text: 'Looking for a model with the opposite answer' });
    const ending = await proofs.models(1, groundLiteral(atom, holds), (chosen) => witnesses.push(chosen), control);
    if (witnesses.length === 0 && ending === 'timeout') return { word: { ...subject, kind: 'unknown' } };
  }
  return { word: { ...subject, kind: 'word', isForced: witnesses.length === 0 }, witness: witnesses.at(0) };
}

/** The word, and then the proof or the nearest model. */
export async function verdictOn(
  question: Question & VerdictHooks,
  proofs: ProofSearch,
  control: Control,
): Promise<VerdictFinding> {
  const { word, witness } = await wordOn(question, proofs, control);
  if (word.kind !== 'word') return word;
  question.onWord(word);
  // A worker has to return to its event loop for the word to be sent.
  await new Promise((resolve) => setTimeout(resolve));

  const subject = { atom: word.atom, holds: word.holds };
  const contrary = groundLiteral(question.atom, word.holds);
  if (!witness) return { ...subject, kind: 'forced', ...(await proofs.refute(negate(contrary), control)) };
  return { ...subject, ...(await nearestWith(contrary, witness, question, proofs.searcher, control)) };
}

/** `witness` is one model with the literal. It stands in if the time runs out before a nearer one is found. */
async function nearestWith(
  literal: GroundLiteral,
  witness: ChosenAtoms,
  { model, keep }: Question & VerdictHooks,
  searcher: Searcher,
  control: Control,
): Promise<Free> {
  const changes = searcher.encoding.shown.map((atom) => searcher.literal(groundLiteral(atom, model.holds(atom))));
  const { choices, finished } = await searcher.cheapest({ where: [literal], costs: changes }, control);
  const found = (finished ? choices : [...choices, witness]).map(keep);
  const [nearest] = found.sort((a, b) => sizeOf(a.difference) - sizeOf(b.difference));
  return { kind: 'free', nearest: nearest.difference, nearestModel: nearest.id, minimal: finished };
}

function sizeOf({ add, remove }: Difference): number {
  return add.length + remove.length;
}

/** Stable models by trying every set of atoms, and every subset of each. */
import { distinct, givenBy, isBroken } from './formulas.ts';
import type { Formula, Instance } from './instances.ts';

export type Model = ReadonlySet<string>;

/** The value in `subset` of the reduct by `model`. Both are sets of bits. */
type Reduct = (subset: number, model: number) => boolean;

function compile(formula: Formula, atoms: string[]): Reduct {
  if (typeof formula === 'boolean') return () => formula;
  if ('atom' in formula) {
    const bit = atoms.includes(formula.atom) ? 1 << atoms.indexOf(formula.atom) : 0;
    return formula.negated ? (_, model) => (model & bit) === 0 : (subset) => (subset & bit) !== 0;
  }
  const parts = formula.parts.map((part) => compile(part, atoms));
  const quantify = formula.junction === 'and' ? 'every' : 'some';
  return (subset, model) => parts[quantify]((part) => part(subset, model));
}

/** The models that there are when every constraint is dropped. */
export function unconstrainedModels(instances: Instance[]): Model[] {
  // An atom that is in no head is in no minimal set, and one that a rule states outright is in them all.
  const stated = distinct(instances.filter(({ body, head }) => body === true && head['atom']).flatMap(givenBy));
  const open = distinct(instances.flatMap(givenBy)).filter((atom) => !stated.includes(atom));
  const atoms = [...open, ...stated];
  if (atoms.length > 30) throw new Error('Too many atoms for brute force.');
  const always = 2 ** atoms.length - 2 ** open.length;
  const rules = instances
    .filter(({ kind }) => kind !== 'constraint')
    .map(({ body, head }) => [compile(body, atoms), compile(head, atoms)]);
  const satisfies = (subset: number, model: number) =>
    rules.every(([body, head]) => !body(subset | always, model | always) || head(subset | always, model | always));

  const models: Model[] = [];
  for (let model = 0; model < 2 ** open.length; model += 1) {
    let isStable = satisfies(model, model);
    for (let subset = model; isStable && subset > 0;) {
      subset = (subset - 1) & model;
      isStable = !satisfies(subset, model);
    }
    if (isStable) models.push(new Set(atoms.filter((_, index) => (model | always) & (1 << index))));
  }
  return models;
}

export function obeying(constraints: Instance[], models: Model[]): Model[] {
  return models.filter((model) => !constraints.some((constraint) => isBroken(constraint, model)));
}

export function constraintsOf(instances: Instance[]): Instance[] {
  return instances.filter(({ kind }) => kind === 'constraint');
}

export function modelsOf(instances: Instance[]): Model[] {
  return obeying(constraintsOf(instances), unconstrainedModels(instances));
}

/** A form in which two lists of models can be compared. */
export function spelt(models: Iterable<Iterable<string>>): string[] {
  return [...models].map((model) => [...model].sort().join(' ')).sort();
}

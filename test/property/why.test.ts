import { expect } from 'vitest';
import type { ExplanationNode, Nodes } from '../../src/core/api/types.ts';
import { instancesNamed, solve } from './engine.ts';
import { forAll, type Sample } from './for-all.ts';
import { depths, failingAtoms, giving, plainlyFalse } from './reference/derivations.ts';
import { atomsIn, distinct, truth } from './reference/formulas.ts';
import type { Model } from './reference/models.ts';
import { establishes } from './reference/proofs.ts';

const KINDS = ['fact', 'derived', 'chosen', 'by-cases', 'no-rule', 'blocked', 'unfounded', 'not-chosen'];

function checkTrueNodes(nodes: Nodes, { instances, saw }: Sample, model: Model): void {
  const least = depths(model, (atom) => giving(atom, instances));
  const cited = (atom: string) => instancesNamed(nodes[atom].rules, instances);
  const shown = depths(model, cited, (atom, other) => nodes[atom].because.includes(other));
  for (const atom of model) {
    const { kind, because } = nodes[atom];
    const label = `${atom} in {${[...model]}}, ${kind} because ${because}`;
    const step = { atom, kind, because, cited: cited(atom) };
    expect(establishes(step, instances, model), `${label}: follows`).toBe(true);
    expect(kind === 'fact', `${label}: a fact`).toBe(giving(atom, instances).some((one) => one.kind === 'fact'));
    if (least.has(atom)) {
      expect(kind, label).not.toBe('by-cases');
      expect(shown.get(atom), `${label}: depth`).toBe(least.get(atom));
      if (least.get(atom) > 2) saw('three steps deep');
    }
    // Where an atom stands in several places, which of the equally shallow branches is taken may leave one to spare.
    const places = cited(atom).flatMap((one) => atomsIn(one).filter((other) => other !== atom));
    if (kind === 'by-cases' || distinct(places).length < places.length) continue;
    // An atom that could be dropped may still be what keeps the derivation shallow.
    const isShallower = (one: string, others: string[]) =>
      others.some((other) => !(least.get(other) < least.get(atom)) && model.has(other) && other !== one);
    const needless = because.filter((one) => {
      const others = because.filter((other) => other !== one);
      return establishes({ ...step, because: others }, instances, model) && !isShallower(one, others);
    });
    expect(needless, `${label}: needless atoms`).toEqual([]);
  }
}

function checkFalseNode(
  atom: string,
  { kind, because, rules }: ExplanationNode,
  { instances }: Sample,
  model: Model,
): void {
  const label = `${atom} in {${[...model]}}, ${kind} because ${because}`;
  const candidates = giving(atom, instances);
  const offering = candidates.filter(({ body }) => truth(body, (other) => model.has(other)));
  expect(kind === 'no-rule', label).toBe(candidates.length === 0);
  if (offering.length === 0) expect(kind, label).not.toBe('not-chosen');
  // A head that is true whatever the atoms are offers no choice, so either kind describes it.
  if (offering.some(({ head }) => truth(head, () => undefined) !== true)) expect(kind, label).toBe('not-chosen');
  expect(establishes({ atom, kind, because, cited: [] }, instances, model), `${label}: follows`).toBe(true);
  expect(distinct(rules.map(({ line }) => line)), `${label}: rules`).toEqual(
    distinct(candidates.map(({ line }) => line)),
  );
  const failing = candidates.flatMap(({ body }) => failingAtoms(body, model));
  expect(
    failing.filter((other) => !because.includes(other)),
    `${label}: failing parts left out`,
  ).toEqual([]);
  const relevant = candidates.flatMap(atomsIn);
  expect(
    because.filter((other) => !relevant.includes(other)),
    `${label}: atoms beside the point`,
  ).toEqual([]);
}

function checkLoopsAreNamed(nodes: Nodes, { instances, atoms }: Sample, model: Model): void {
  const unfounded = atoms.filter((atom) => nodes[atom].kind === 'unfounded');
  const plain = plainlyFalse(atoms, instances, model);
  expect(
    unfounded.filter((atom) => plain.has(atom)),
    `unfounded without need in {${[...model]}}`,
  ).toEqual([]);
  const grounded = plainlyFalse(
    atoms,
    instances,
    model,
    atoms.filter((atom) => nodes[atom].kind === 'not-chosen').concat(unfounded),
  );
  expect(
    atoms.filter((atom) => !model.has(atom) && !grounded.has(atom)),
    `blocked in a circle in {${[...model]}}`,
  ).toEqual([]);
}

forAll(
  'every atom of every model gets a right explanation',
  {
    runs: 500,
    mustSee: [...KINDS, 'three steps deep'],
    where: ({ models }) => models.length > 0 && models.length <= 16,
  },
  async (sample) => {
    for (const found of (await solve(sample.text)).models) {
      const model = new Set(found.atoms());
      const nodes: Nodes = {};
      for (const atom of sample.atoms) {
        const explanation = found.explain(atom);
        expect(explanation.faults, `${atom} in {${[...model]}}`).toEqual([]);
        const cited = Object.values(explanation.nodes).flatMap(({ because }) => because);
        expect(Object.keys(explanation.nodes).sort()).toEqual(distinct([atom, ...cited]));
        nodes[atom] = explanation.nodes[atom];
        expect(nodes[atom]).toMatchObject({ holds: model.has(atom) });
        expect(nodes[atom].truncated).toBeUndefined();
        sample.saw(nodes[atom].kind);
        if (!model.has(atom)) checkFalseNode(atom, nodes[atom], sample, model);
      }
      checkTrueNodes(nodes, sample, model);
      checkLoopsAreNamed(nodes, sample, model);
    }
  },
);

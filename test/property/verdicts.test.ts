import { expect } from 'vitest';
import { instancesNamed, solve } from './engine.ts';
import { forAll } from './for-all.ts';
import { givenBy } from './reference/formulas.ts';
import type { Instance } from './reference/instances.ts';
import { type Model, obeying, spelt } from './reference/models.ts';

const distance = (a: Model, b: Model) =>
  [...a].filter((atom) => !b.has(atom)).length + [...b].filter((atom) => !a.has(atom)).length;

forAll(
  'verdicts, what forces them and nearest models agree with brute force',
  {
    runs: 60,
    mustSee: ['always', 'never', 'sometimes', 'forced by 0', 'forced by 1', 'forced by 2', 'far'],
    where: ({ models, unconstrained }) => models.length > 0 && unconstrained.length > Math.min(models.length, 3),
  },
  async ({ text, atoms, instances, models, unconstrained, pick, saw }) => {
    const run = await solve(text);
    const found = pick(run.models);
    const model = new Set(found.atoms());
    const open = atoms.filter((atom) => unconstrained.some((other) => other.has(atom) !== model.has(atom)));
    for (const atom of new Set([pick(atoms), pick(instances.flatMap(givenBy)), pick(open), pick(open), pick(open)])) {
      const label = `${atom} in {${[...model]}}`;
      const opposed = (among: Model[]) => among.filter((other) => other.has(atom) !== model.has(atom));
      const answer = await run.verdict(found, atom);
      const expected = opposed(models).length > 0 ? 'sometimes' : model.has(atom) ? 'always' : 'never';
      expect(answer, label).toMatchObject({ verdict: expected, minimal: true });
      saw(expected);

      if (expected === 'sometimes') {
        const { add, remove } = answer.nearest;
        const nearest = spelt([[...model, ...add].filter((other) => !remove.includes(other))]);
        expect(spelt(opposed(models)), label).toContain(nearest[0]);
        expect(spelt([run.model(answer.nearestModel).atoms()]), label).toEqual(nearest);
        expect(add.length + remove.length, label).toBe(
          Math.min(...opposed(models).map((other) => distance(model, other))),
        );
        if (add.length + remove.length > 1) saw('far');
      } else {
        const forcing = instancesNamed(answer.forcedBy, instances);
        const forces = (constraints: Instance[]) => opposed(obeying(constraints, unconstrained)).length === 0;
        expect(
          forcing.filter(({ kind }) => kind !== 'constraint'),
          label,
        ).toEqual([]);
        expect(forces(forcing), `${label}: enough`).toBe(true);
        expect(
          forcing.filter((_, index) => forces(forcing.toSpliced(index, 1))),
          `${label}: needless`,
        ).toEqual([]);
        saw(`forced by ${forcing.length}`);
      }
      const witness = await run.findModelWhere(atom, !model.has(atom));
      if (expected === 'sometimes') expect(spelt(opposed(models)), label).toContain(spelt([witness.atoms()])[0]);
      else expect(witness, label).toBeUndefined();
    }
  },
);

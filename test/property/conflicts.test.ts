import { expect } from 'vitest';
import type { Conflict, Pin, Run } from '../../src/core/api/types.ts';
import { ground, instancesNamed, keyOf } from './engine.ts';
import { forAll, type Sample } from './for-all.ts';
import { distinct, isBroken } from './reference/formulas.ts';
import type { Instance } from './reference/instances.ts';
import { constraintsOf, obeying, spelt } from './reference/models.ts';

function pinned({ atom, holds }: Pin): Instance {
  return {
    line: 0,
    bindings: { pin: atom },
    kind: 'constraint',
    body: true,
    head: true,
    count: { lower: Number(holds), upper: Number(holds), atoms: [atom] },
  };
}

function checkCandidate(
  { candidate }: Conflict,
  run: Run,
  instances: Instance[],
  { unconstrained, atoms }: Sample,
): void {
  const found = run.model(candidate.model);
  const model = new Set(found.atoms());
  const brokenBy = (one) => constraintsOf(instances).filter((constraint) => isBroken(constraint, one));
  expect(spelt(unconstrained)).toContain(spelt([model])[0]);
  expect(instancesNamed(candidate.broken, instances).map(keyOf).sort()).toEqual(brokenBy(model).map(keyOf).sort());
  expect(candidate.broken).toHaveLength(Math.min(...unconstrained.map((one) => brokenBy(one).length)));
  for (const atom of atoms) expect(found.explain(atom).faults).toEqual([]);
}

async function checkConflicts(sample: Sample, pins: Pin[]): Promise<void> {
  const { text, unconstrained, saw } = sample;
  const instances = [...sample.instances, ...pins.map(pinned)];
  const clashes = (constraints: Instance[]) => obeying(constraints, unconstrained).length === 0;
  const run = ground(text, { pins });
  if (!clashes(constraintsOf(instances))) {
    saw('no conflict');
    return expect(await run.conflict()).toBeUndefined();
  }
  const cores: Instance[][] = [];
  for (let number = 1; number <= 4; number += 1) {
    const label = `conflict ${number} with the pins ${JSON.stringify(pins)}`;
    const conflict = await run.conflict(number);
    if (!conflict) {
      // If there is no other core, dropping a member of each core that was given always leaves a model.
      const ways = cores.reduce((all, core) => all.flatMap((way) => core.map((one) => [...way, one])), [[]]);
      const left = ways.map((way) => constraintsOf(instances).filter((one) => !way.includes(one)));
      expect(left.some(clashes), `${label} is missing`).toBe(false);
      break;
    }
    const core = instancesNamed(conflict.core, instances);
    expect(conflict, label).toMatchObject({ number, minimal: true, loop: [] });
    expect(constraintsOf(core), label).toEqual(core);
    expect(clashes(core), `${label}: enough`).toBe(true);
    expect(
      core.filter((_, index) => clashes(core.toSpliced(index, 1))),
      `${label}: needless`,
    ).toEqual([]);
    cores.push(core);
    expect(Boolean(conflict.candidate), label).toBe(conflict.caseSplit);
    if (conflict.caseSplit) checkCandidate(conflict, run, instances, sample);
    saw(conflict.caseSplit ? 'case split' : 'propagation');
    saw(`core of ${core.length}`);
    saw(`conflict ${number}`);
    if (core.some(({ line }) => line === 0)) saw('pin');
  }
  expect(distinct(spelt(cores.map((core) => core.map(keyOf))))).toHaveLength(cores.length);
}

forAll(
  'each conflict is a minimal core, and the next is another',
  {
    runs: 80,
    mustSee: ['propagation', 'case split', 'core of 1', 'core of 2', 'conflict 2'],
    where: ({ models, unconstrained }) => models.length === 0 && unconstrained.length > 0,
  },
  (sample) => checkConflicts(sample, []),
);

forAll(
  'pins that clash are explained like constraints',
  { runs: 50, mustSee: ['pin', 'no conflict', 'core of 2'], where: ({ unconstrained }) => unconstrained.length > 1 },
  (sample) => {
    const { pick, unconstrained } = sample;
    const possible = distinct(unconstrained.flatMap((model) => [...model]));
    const pins = distinct([pick(possible), pick(possible), pick(possible)]).map((atom) => ({
      atom,
      holds: pick([true, false]),
    }));
    return checkConflicts(sample, pins);
  },
);

forAll(
  'with no model even without constraints, the loop is named',
  { runs: 40, mustSee: ['loop of 1', 'loop of 2'], where: ({ unconstrained }) => unconstrained.length === 0 },
  async ({ text, instances, saw }) => {
    const { core, loop } = await ground(text).conflict();
    expect(core).toEqual([]);
    const named = instancesNamed(loop, instances);
    expect(constraintsOf(named)).toEqual([]);
    expect(named).not.toEqual([]);
    saw(`loop of ${named.length}`);
  },
);

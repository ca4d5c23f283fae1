import { spawnSync } from 'node:child_process';
import { describe, expect } from 'vitest';
import type { Run } from '../../src/core/api/types.ts';
import { createEngine } from '../../src/node/engine.ts';
import { ground, solve } from './engine.ts';
import { forAll, sampleOf } from './for-all.ts';
import { CONSTRUCTS } from './programs/constructs.ts';
import { distinct } from './reference/formulas.ts';
import { spelt } from './reference/models.ts';

const found = (run: Run) => spelt(run.models.map((model) => model.atoms()));
const outcome = (models: unknown[]) => (models.length > 1 ? 'several' : models.length === 1 ? 'one' : 'none');
const mustSee = ['none', 'one', 'several'];

forAll('the models are those of the definition', { runs: 700, mustSee: Object.keys(CONSTRUCTS) }, async (sample) => {
  for (const [construct, isUsed] of Object.entries(CONSTRUCTS)) if (isUsed(sample)) sample.saw(construct);
  expect(found(await solve(sample.text))).toEqual(spelt(sample.models));
});

forAll('pins, rules switched off and constants act as edits would', { runs: 120, mustSee }, async (sample) => {
  const { program, text, pick, atoms, saw } = sample;
  const off = pick([...program.rules.keys()]);
  const k = pick([0, 1, 2]);
  const edited = { ...program, constants: { ...program.constants, k }, rules: program.rules.toSpliced(off, 1) };
  const pins = distinct([pick(atoms), pick(atoms)])
    .slice(pick([0, 1]))
    .map((atom) => ({ atom, holds: pick([true, false, false]) }));
  const expected = sampleOf(edited).models.filter((model) =>
    pins.every(({ atom, holds }) => model.has(atom) === holds),
  );
  const disabled = [
    text
      .split('\n')
      .slice(0, off)
      .reduce((offset, line) => offset + line.length + 1, 0),
  ];
  const options = { pins, disabled, constants: { k: `${k + 1} - 1` } };
  const run = await solve(text, options);
  expect(found(run), JSON.stringify(options)).toEqual(spelt(expected));
  for (const model of run.models.slice(0, 2)) {
    for (const atom of atoms) expect(model.explain(atom).faults, JSON.stringify(options)).toEqual([]);
  }
  saw(outcome(expected));
});

forAll('the consequences sort the atoms by their models', { runs: 80, mustSee }, async ({ text, models, saw }) => {
  const run = ground(text);
  const counts = await run.consequences();
  saw(outcome(models));
  if (models.length === 0) return expect(counts).toBeUndefined();
  const [all, some, none] = (['all', 'some', 'none'] as const).map((list) => {
    const { items } = run.consequenceAtoms(list, '', 0, 100);
    expect(items).toHaveLength(counts[list]);
    return items.map(({ atom }) => atom).sort();
  });
  const possible = distinct(models.flatMap((model) => [...model]));
  expect(all).toEqual(possible.filter((atom) => models.every((model) => model.has(atom))));
  expect(some).toEqual(possible.filter((atom) => !all.includes(atom)));
  expect(none.filter((atom) => possible.includes(atom))).toEqual([]);
});

const hasClingo = spawnSync('clingo', ['--version']).status === 0;
if (!hasClingo) console.warn('Native clingo is not installed, so the property tests that need it are skipped.');

describe.skipIf(!hasClingo)('with native clingo', () => {
  let native;
  forAll('the native solver gives the same models', { runs: 100, mustSee }, async ({ text, models, saw }) => {
    native ??= await createEngine({ solver: 'native' });
    expect(found(await solve(text, {}, native))).toEqual(spelt(models));
    saw(outcome(models));
  });

  forAll('the exported ASP has the same models', { runs: 150, mustSee }, ({ text, models, saw }) => {
    const input = [...ground(text).asp()].join('\n');
    const { stdout } = spawnSync('clingo', ['--models=0', '--outf=2'], { input, encoding: 'utf8' });
    const { Result, Call } = JSON.parse(stdout);
    expect(Result, input).toMatch(/SATISFIABLE/);
    expect(spelt(Call[0].Witnesses?.map(({ Value }) => Value) ?? []), input).toEqual(spelt(models));
    saw(outcome(models));
  });
});

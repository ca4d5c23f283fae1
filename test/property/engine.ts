import { expect } from 'vitest';
import type { Engine, Options, RuleReference, Run } from '../../src/core/api/types.ts';
import { engine } from '../core/programs.ts';
import type { Instance } from './reference/instances.ts';

export function ground(text: string, options: Options = {}, chosen: Engine = engine): Run {
  const analysis = chosen.analyse(text, { lints: false, ...options });
  expect(analysis.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return analysis.ground();
}

export async function solve(text: string, options: Options = {}, chosen: Engine = engine): Promise<Run> {
  const run = ground(text, options, chosen);
  await run.findModels(0);
  expect(run.complete).toBe(true);
  return run;
}

export function keyOf({ line, bindings }: Pick<Instance, 'line' | 'bindings'>): string {
  return `${line} ${Object.entries(bindings).sort().join(' ')}`;
}

/** The instances that the references name, each of which must exist. */
export function instancesNamed(references: RuleReference[], instances: Instance[]): Instance[] {
  return references.map((reference) => {
    const key = keyOf(reference.pin ? { line: 0, bindings: { pin: reference.pin.atom } } : reference);
    const found = instances.find((instance) => keyOf(instance) === key);
    expect(found, `the instance ${key}`).toBeDefined();
    return found;
  });
}

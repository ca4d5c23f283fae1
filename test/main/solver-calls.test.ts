import { describe, expect, test } from 'vitest';
import { solverCalls } from '../../src/main/solver-calls.ts';
import { freeChoice, hasClingo, modelsIn } from '../node/clingo-helpers.ts';
import { launch } from './launch.ts';

const endless = { aspif: freeChoice(60), models: 0, threads: 1 };

describe.runIf(hasClingo)('native clingo', () => {
  test('gives the page every line before its status', async () => {
    const { host } = await launch();
    const lines: string[] = [];
    const request = { ...endless, aspif: freeChoice(10) };
    expect(await host.runNativeSolver(request, (line) => lines.push(line), new AbortController().signal)).toBe(30);
    expect(new Set(modelsIn(lines)).size).toBe(1024);
  });

  test('stops when the page says so', async () => {
    const { host } = await launch();
    const stop = new AbortController();
    await expect(host.runNativeSolver(endless, () => stop.abort(), stop.signal)).rejects.toThrow('aborted');
  });

  test('stops when the page ends', async () => {
    const page = new AbortController();
    const { runSolver } = solverCalls(() => page.abort(), page.signal);
    await expect(runSolver(['run', endless])).rejects.toThrow('Stopped.');
  });
});

test('takes numbers for options, and nothing else', async () => {
  const { runSolver } = solverCalls(() => undefined, new AbortController().signal);
  await expect(runSolver(['run', { ...endless, models: '1 --version' }])).rejects.toThrow('wrong arguments');
  await expect(runSolver(['run', { ...endless, threads: 0 }])).rejects.toThrow('wrong arguments');
});

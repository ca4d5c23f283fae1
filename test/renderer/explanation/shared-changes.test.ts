import { expect, test } from 'vitest';
import { sharedChanges, without } from '../../../src/renderer/explanation/shared-changes.ts';

const first = { add: ['a', 'b'], remove: ['r'] };
const second = { add: ['a', 'c'], remove: ['r'] };

test('a later fix is told by what sets it apart', () => {
  expect(without(second, sharedChanges([first, second]))).toEqual({ add: ['c'], remove: [] });
});

test('one fix, or one shared change, leaves nothing out', () => {
  expect(sharedChanges([first]).size).toBe(0);
  expect(sharedChanges([first, second, { add: ['a'], remove: ['s'] }]).size).toBe(0);
});

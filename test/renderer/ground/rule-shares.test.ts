import { expect, test } from 'vitest';
import { percentage } from '../../../src/renderer/ground/rule-shares.ts';

test('only nothing is 0%, and only all is 100%', () => {
  const shares = [0, 1, 500, 999, 1000].map((part) => percentage(part, 1000));
  expect(shares).toEqual(['0%', '<1%', '50%', '>99%', '100%']);
});

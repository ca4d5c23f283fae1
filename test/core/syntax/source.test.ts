import { expect, it } from 'vitest';
import { Source } from '../../../src/core/syntax/source.ts';

it.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (end) => {
  const source = new Source(`a.${end}${end}\tb.${end}`);
  expect(source.position(source.text.indexOf('b'))).toEqual({ line: 3, column: 2 });
  expect(source.slice(source.lineSpan(3))).toBe('\tb.');
});

it('counts a character outside the basic plane as one column', () => {
  expect(new Source('/*😀*/a').position(6)).toEqual({ line: 1, column: 6 });
});

import { expect, it } from 'vitest';
import { markedParts } from '../../../src/renderer/ui/marked.ts';

it.each([
  ['`p` needs `<b>`', '[p] needs [<b>]'],
  ['a lone ` stays', 'a lone ` stays'],
  ['``` is not allowed in `p`', '[`] is not allowed in [p]'],
])('splits %s', (text, expected) => {
  expect(
    markedParts(text)
      .map((part) => (part.code ? `[${part.text}]` : part.text))
      .join(''),
  ).toBe(expected);
});

import { reports } from '../../analysis/snippets.ts';

reports('malformed-cardinality', 'error', [
  ['1 <= |{a}«» <= 2.', '`|` is missing', '1 <= |{a}| <= 2.'],
  ['1 <= «»{a}«» <= 2.'],
  ['«|»{a}| <= 1.', 'lower bound'],
  ['1 <= |{a}|«.»', 'upper bound'],
  ['1 <= |{a}| «>=» 2.'],
  ['1 <= |{«not» a}| <= 2.', 'one atom'],
  ['a if 1 <= «|»{b}| <= 2.', 'after `if`'],
  ['«{»a}.', '`maybe`'],
]);

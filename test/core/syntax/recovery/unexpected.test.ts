import { reports } from '../../analysis/snippets.ts';

reports('unexpected-token', 'error', [
  ['a if «.»', 'expected an atom or a comparison after `if`'],
  ['a if «and» b.', '', 'a if b.'],
  ['type t = {a, b,«}».', '', 'type t = {a, b}.'],
  ['«if» a then b.', 'conclusion first'],
  ['a if b «else» c.', 'no `else`'],
  ['maybe a «or» b.', 'one atom'],
  ['p(1«..»3).', 'only in a type'],
  ['a if 0 < 1 «<» 3.', 'do not chain'],
  ['a if -b«.»', '`not`'],
  ['type u = f(X) where X in «{»1}.', 'name of a type'],
]);

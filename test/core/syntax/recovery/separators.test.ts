import { reports } from '../../analysis/snippets.ts';

reports('missing-separator', 'error', [
  ['a if\n  b«»\n  c.', '`and`', 'a if\n  b and\n  c.'],
  ['a«» b.', '`if`', 'a if b.'],
  ['type t = {a«» b}.', '`,`', 'type t = {a, b}.'],
  ['p(X«» t).', 'its type comes first'],
]);

import { reports } from '../../analysis/snippets.ts';

reports('expected-set', 'error', [
  ['type t = «1..3».', 'range', 'type t = {1..3}.'],
  ['type t = «(a, b)».', 'list', 'type t = {a, b}.'],
]);

reports('empty-arguments', 'error', [['p(f«()»).', '', 'p(f).']]);

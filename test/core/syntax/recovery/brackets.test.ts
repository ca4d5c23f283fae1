import { reports } from '../../analysis/snippets.ts';

reports('unclosed-bracket', 'error', [
  ['p«(»1 if b.', 'never closed', 'p(1) if b.'],
  ['a if «(»b or c.\nd.'],
  ['type t = «{»a, b.', '', 'type t = {a, b}.'],
  ['type t = «{»a, b\ntype u = {c}.', '', 'type t = {a, b}.\ntype u = {c}.'],
]);

reports('unmatched-bracket', 'error', [
  ['p(1)«)».', 'closes nothing', 'p(1).'],
  ['type t = {a«)».', '', 'type t = {a}.'],
  ['p «»1, 2).', '`(` is missing', 'p(1, 2).'],
  ['type t = «»1..3}.', '`{` is missing', 'type t = {1..3}.'],
]);

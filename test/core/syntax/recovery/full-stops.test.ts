import { reports } from '../../analysis/snippets.ts';

reports('missing-full-stop', 'error', [
  ['wet if rain«»\n\ncold.', '`.`', 'wet if rain.\n\ncold.'],
  ['wet if rain«» /* see 4.2. */\ncold if snow.', '', 'wet if rain. /* see 4.2. */\ncold if snow.'],
  ['wet«»'],
  ['type t = {1}«»\np(t X).', 'declaration'],
  ['const n = 3«» type t = {1..n}.'],
  ['a«»\nb«»\nc«»\n'],
  ['p(1)«» p(2).', '', 'p(1). p(2).'],
  ['a if b«»\r\n(c or d) if e.'],
  ['a if b«»\r-1 <= |{a}| <= 2.'],
  ['a if b«,»\nc if d.', 'ends in `,`', 'a if b.\nc if d.'],
  ['a if b «and»\nc if d.', 'ends in `and`', 'a if b.\nc if d.'],
]);

reports('stray-full-stop', 'error', [
  ['a«..»\nb.', 'two', 'a.\nb.'],
  ['a«..» b.', 'two', 'a. b.'],
  ['a. «.»'],
  ['a if b«.» and c.', 'goes on', 'a if b and c.'],
  ['p(a«.» b).', '', 'p(a, b).'],
]);

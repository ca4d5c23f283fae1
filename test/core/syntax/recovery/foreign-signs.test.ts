import { reports } from '../../analysis/snippets.ts';

reports('foreign-operator', 'error', [
  ['a«:-»b.', '`if`', 'a if b.'],
  ['a if «\\+» b «&&» c.'],
  ['a if b «;» c.', '`or`'],
  ['a«;»\nb.', '', 'a.\nb.'],
  ['a if 1 «==» 1, 1 «=<» 2, 1 «<>» 2, 2 «=>» 1.'],
  ['a «->» b.', 'conclusion first'],
  ['type t = «[»a«]».'],
  ['1 <= «||»{a}«||» <= 2.', 'write `|`'],
]);

reports('missing-head', 'error', [['«:-» a, b.', '`not a if b.`']]);

reports('typographic-character', 'error', [
  ['p(3 «−» 1).', 'U+2212', 'p(3 - 1).'],
  ['maybe a. 1 «≤» |{a}| <= 2.'],
  ['type t = {1«…»3}.', '', 'type t = {1..3}.'],
]);

reports('unexpected-character', 'error', [['a«\u0007».', 'invisible', 'a.'], ['a «$» b.'], ['«😀».']]);

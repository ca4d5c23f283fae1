import { reports } from '../../analysis/snippets.ts';

reports('keyword-case', 'error', [
  ['a «IF» b.', '`if`', 'a if b.'],
  ['a «If» b «AND» c «OR» «NOT» d.'],
  ['«Type» t = {a}. ok if p(«Every» t).'],
]);

reports('missing-keyword', 'error', [
  ['«t» = {1..3}.', '`type`', 'type t = {1..3}.'],
  ['«n» = 3.', '`const`', 'const n = 3.'],
  ['const m = 1. «n» = m.', '`const`'],
  ['type a = {1}. «b» = a + a.', '`type`'],
]);

reports('misspelt-keyword', 'error', [
  ['a «iff» b.', '', 'a if b.'],
  ['a if b «adn» c.', '', 'a if b and c.'],
  ['«tpye» t = {a}.', '', 'type t = {a}.'],
  ['a if p(«all» t).', '`every`'],
  ['p(t X) if X «mod» 2 = 0.', '`%`'],
]);

reports('keyword-as-name', 'error', [['p(«in»).'], ['«type»(a).']]);

reports('capitalised-name', 'error', [
  ['«Parent»(a, b).', '', 'parent(a, b).'],
  ['type «T» = {a}.', '', 'type t = {a}.'],
  ['const «N» = 3.'],
]);

reports('invalid-name', 'error', [['«well-built» if a.', '', 'well_built if a.']]);

import { reports } from '../../analysis/snippets.ts';

reports('missing-separator', 'error', [['const n«» 3.', '`=`', 'const n = 3.']]);

reports('foreign-operator', 'error', [
  ['a «<-» b.', '`if`', 'a if b.'],
  ['a or b«<-»c, d.', '', 'a or b if c, d.'],
  ['p(1) «<-» not q.', '', 'p(1) if not q.'],
]);

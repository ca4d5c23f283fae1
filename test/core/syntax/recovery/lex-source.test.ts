import { reports } from '../../analysis/snippets.ts';

reports('lex-source', 'error', [
  ['%{\n#include <stdio.h>\n%}\n«%%»\n[0-9]+ { return 1; }\n%%\n', 'lex'],
  ['«%%»\n[ \\t]+ ;\n'],
]);

reports('foreign-comment', 'error', [['«%»%\n% Title\n%%\nfact.']]);

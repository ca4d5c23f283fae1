import { reports } from '../../analysis/snippets.ts';

reports('quoted-string', 'error', [['p(«"St. Ives"»). q.', '', 'p(st_Ives). q.'], ["p(«“Ann”», «'b'»)."]]);

reports('anonymous-variable', 'error', [['a if p(«_»).', '`some t`']]);
reports('decimal-number', 'error', [['p(«1.5»).'], ['const a = «1.5».']]);
reports('invalid-name', 'error', [['«café».', '', 'cafe.'], ['p(«1st»).'], ['«_a».']]);
reports('typographic-character', 'error', [['«ﬁne».', '', 'fine.']]);

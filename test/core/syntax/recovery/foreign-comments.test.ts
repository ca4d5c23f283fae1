import { reports } from '../../analysis/snippets.ts';

reports('unclosed-comment', 'error', [['a. «/*» note\nb.', 'comment', 'a. /* note */\nb.']]);

reports('stray-comment-end', 'error', [['/* one /* two */ three «*/» b.', 'do not nest']]);

reports('foreign-comment', 'error', [
  ["«%» it's a note. Really\n% more\nb.", '`/* … */`', "// it's a note. Really\n// more\nb."],
  ['a if b, «%» first\n  c.'],
  ['«%»* one\ntwo *% a.', '', '/* one\ntwo */ a.'],
  ['a. «#» note'],
]);

reports('directive', 'error', [['«#const» n = 3.', '', 'const n = 3.'], ['a. «#show» a/0.']]);

reports('missing-separator', 'error', [['p(t X) if X % 2 = 0«» q.']]);

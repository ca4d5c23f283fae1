import type { Comparison, Name, Term } from './ast.ts';
import type { Problem } from './diagnostic.ts';
import { certain, insert, Rejection, syntaxError } from './syntax-error.ts';

export function missingKeyword(keyword: 'const' | 'type', name: Name): Problem {
  const message = `the declaration of \`${name.name}\` lacks its keyword \`${keyword}\``;
  return syntaxError('missing-keyword', name, message, {
    repair: certain(`Add \`${keyword}\``, insert(name.start, `${keyword} `)),
  });
}

/** `n = 5.` parses as a comparison, but only a declaration can be meant. */
export function rejectBareDeclaration({ left, operator, right }: Comparison, typeNames: ReadonlySet<string>): void {
  if (operator !== '=' || left.kind !== 'identifier') return;
  const isSet = (term: Term): boolean =>
    term.kind === 'arithmetic' ? term.operands.every(isSet) : term.kind === 'identifier' && typeNames.has(term.name);
  if (isSet(right)) throw new Rejection(missingKeyword('type', left));
  const isNumeric = right.kind === 'integer' || right.kind === 'minus' || right.kind === 'arithmetic';
  if (isNumeric) throw new Rejection(missingKeyword('const', left));
}

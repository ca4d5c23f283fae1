import type { Problem } from '../../syntax/diagnostic.ts';
import { shown } from '../../syntax/wording.ts';
import { changeTo, hint } from './finding.ts';
import { quantifiersIn } from './written-terms.ts';
import type { Survey } from './survey.ts';

/** `not p(some t)` reads as “none”, but means “not all”. */
export function* notWithSome({ quantified }: Survey): Iterable<Problem> {
  for (const { literal } of quantified) {
    const term = literal.negated && quantifiersIn(literal.syntax.args).find(({ quantifier }) => quantifier === 'some');
    if (!term) continue;
    const { name } = term.type;
    const message = `\`not\` with \`some\` says that the atom fails for at least one ${shown(name)}; for “none”, write ${shown(`every ${name}`)}`;
    yield hint('not-with-some', term, message, { repair: changeTo(term, `every ${name}`) });
  }
}

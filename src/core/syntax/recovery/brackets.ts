import { certain, insert, likely, replace, syntaxError } from '../syntax-error.ts';
import type { Diagnosis, Stuck } from './stuck.ts';
import { CLOSERS, isName } from './tokens.ts';

/** Whether a later bracket closes the innermost one that is open at the error. */
function closesLater({ tokens, index, open }: Stuck): boolean {
  let depth = open.length;
  for (let i = index; i < tokens.length && depth > 0; i++) {
    const { text } = tokens[i];
    if (text === '(' || text === '{') depth++;
    else if (text === ')' || text === '}') depth--;
  }
  return depth === 0;
}

export function unclosedBracket(stuck: Stuck): Diagnosis | undefined {
  const { index, open, tokens } = stuck;
  if (open.length === 0 || closesLater(stuck)) return undefined;
  const closers = open.map((i) => CLOSERS[stuck.word(i)] ?? '').reverse();
  const closings = closers.length > 1 ? [closers.slice(0, 1), closers] : [closers];
  // Where a statement ends too soon, the full stop may be missing as well.
  const mending =
    closings.map((add) => stuck.mend(index, 0, add, 1)).find(Boolean) ??
    (/[\r\n]/.test(stuck.gapBefore(index)) ? stuck.mend(index, 0, [...closers, '.'], 2) : undefined);
  if (!mending) return undefined;
  const opener = tokens[open[open.length - 1]];
  const added = mending.add.join('');
  const message = `this \`${opener.text}\` is never closed by \`${closers[0]}\``;
  // A round bracket could also close sooner, but a list in braces ends with its declaration.
  const isCertain = added === '}' && stuck.found.text === '.';
  const repair = (isCertain ? certain : likely)(`Add \`${added}\``, insert(stuck.previous.end, added));
  return { problem: syntaxError('unclosed-bracket', opener, message, { repair }), mending };
}

export function unmatchedBracket(stuck: Stuck): Diagnosis | undefined {
  const { index, found, open } = stuck;
  if (found.text !== ')' && found.text !== '}') return undefined;
  const opener = stuck.word(open.at(-1) ?? -1);
  const closer = CLOSERS[opener];
  if (closer === found.text) return undefined;
  if (closer) {
    const mending = stuck.mend(index, 1, [closer], 1);
    const repair = mending && likely(`Write \`${closer}\``, replace(found, closer));
    const message = `\`${found.text}\` cannot close the \`${opener}\` before it`;
    return { problem: syntaxError('unmatched-bracket', found, message, { repair }), mending };
  }
  const mending = stuck.mend(index, 1, [], 1);
  const repair = mending && likely('Remove it', replace(found, ''));
  return {
    problem: syntaxError('unmatched-bracket', found, `this \`${found.text}\` closes nothing`, { repair }),
    mending,
  };
}

/** `type t = 1..3.` and `type t = a, b.` */
export function missingBraces(stuck: Stuck): Diagnosis | undefined {
  const { tokens, found, open } = stuck;
  const last = tokens.length - 1;
  if (stuck.word(0) !== 'type' || stuck.index < 4 || !['..', ','].includes(found.text) || stuck.word(last) !== '.') {
    return undefined;
  }
  const isRound = open.length === 1 && open[0] === 3 && stuck.word(last - 1) === ')';
  if ((open.length > 0 && !isRound) || tokens.some(({ text }) => text === '{')) return undefined;
  const [first, final] = [tokens[3], tokens[last - 1]];
  const edits = isRound
    ? [replace(first, '{'), replace(final, '}')]
    : [insert(first.start, '{'), insert(final.end, '}')];
  const message = `a ${found.text === ',' ? 'list of members' : 'range'} stands in braces, \`{\` and \`}\``;
  const span = { start: first.start, end: final.end };
  return { problem: syntaxError('expected-set', span, message, { repair: likely('Put it in braces', ...edits) }) };
}

/** `f()` as a term. */
export function emptyArguments(stuck: Stuck): Diagnosis | undefined {
  const { index, tokens } = stuck;
  const opener = [index - 1, index - 2].find((i) => stuck.word(i) === '(' && stuck.word(i + 1) === ')');
  const mending = opener !== undefined && isName(stuck.word(opener - 1)) && stuck.mend(opener, 2, []);
  if (!mending) return undefined;
  const span = { start: tokens[opener].start, end: tokens[opener + 1].end };
  const repair = likely('Remove the brackets', replace(span, ''));
  return { problem: syntaxError('empty-arguments', span, 'a functional term needs an argument', { repair }), mending };
}

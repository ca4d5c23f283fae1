/** Brackets that lack their partner. */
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

/** `type t = a, b}.` and `p 1).`: a later bracket closes nothing, and the error is where its partner belongs. */
export function unopenedBracket(stuck: Stuck): Diagnosis | undefined {
  const { tokens, index, open } = stuck;
  let [depth, last] = [open.length, index];
  for (; last < tokens.length && depth >= 0; last++) {
    const { text } = tokens[last];
    depth += text === '(' || text === '{' ? 1 : text === ')' || text === '}' ? -1 : 0;
  }
  const closer = tokens[last - 1];
  if (depth >= 0 || last - 1 === index) return undefined;
  const opener = closer.text === ')' ? '(' : '{';
  for (let at = index; at > 0 && at > index - 3; at--) {
    const mending = stuck.mend(at, 0, [opener], last - index + 1);
    if (!mending) continue;
    const { start } = tokens[at];
    const span = { start: opener === '(' && isName(stuck.word(at - 1)) ? tokens[at - 1].end : start, end: start };
    const edit = /^ *$/.test(stuck.text.slice(span.start, start)) ? replace(span, opener) : insert(start, opener);
    const message = `\`${opener}\` is missing here, so the \`${closer.text}\` after it closes nothing`;
    const repair = likely(`Add \`${opener}\``, edit);
    return { problem: syntaxError('unmatched-bracket', { start, end: start }, message, { repair }), mending };
  }
  return undefined;
}

/** Slips between statements, and between the parts of one. */
import { certain, insert, likely, replace, syntaxError } from '../syntax-error.ts';
import { shown } from '../wording.ts';
import type { Diagnosis, Stuck } from './stuck.ts';
import { endsTerm, lineBefore, startsTerm } from './tokens.ts';

const STATEMENT_KEYWORDS = ['const', 'type', 'maybe'];

/** How far back the line of the error may start. */
const LINE_TOKENS = 60;

/** The first token on the line of the error, unless that is the statement's first line. */
function lineStart(stuck: Stuck): number | undefined {
  for (let i = stuck.index; i > 0 && i > stuck.index - LINE_TOKENS; i--) {
    if (/[\r\n]/.test(stuck.gapBefore(i))) return i;
  }
  return undefined;
}

function indentation({ text, tokens }: Stuck, index: number): number {
  return lineBefore(text, tokens[index].start).replaceAll('\t', '    ').search(/\S|$/);
}

function missingAfter(stuck: Stuck, index: number, isCertain: boolean): Diagnosis['problem'] {
  const { end } = stuck.tokens[index - 1];
  const message = `this ${stuck.isDeclaration ? 'declaration' : 'rule'} lacks its full stop \`.\``;
  return syntaxError('missing-full-stop', { start: end, end }, message, {
    help: isCertain ? undefined : 'If the rule goes on, join its parts with `and`, `or` or `if`.',
    repair: (isCertain ? certain : likely)('Add `.`', insert(end, '.')),
  });
}

export function missingFullStop(stuck: Stuck): Diagnosis | undefined {
  const { index, tokens } = stuck;
  const isPlain = index === tokens.length || (index > 0 && STATEMENT_KEYWORDS.includes(stuck.word(index)));
  const next = isPlain ? index : lineStart(stuck);
  if (next === undefined) return undefined;

  const isSetApart = /\n[ \t]*\r?\n|\r[ \t]*\r/.test(stuck.gapBefore(next));
  const isIndented = !isPlain && !isSetApart && indentation(stuck, next) > indentation(stuck, 0);
  if (stuck.word(next - 1) === ',') {
    const isOnNewLine = next === tokens.length || /[\r\n]/.test(stuck.gapBefore(next));
    const mending = isOnNewLine && !isIndented && stuck.mend(next - 1, 1, ['.'], 2);
    if (!mending) return undefined;
    const message = 'this statement ends in `,` where it needs a full stop `.`';
    const repair = likely('Write `.`', replace(tokens[next - 1], '.'));
    return { problem: syntaxError('missing-full-stop', tokens[next - 1], message, { repair }), mending };
  }
  const mending = stuck.mend(next, 0, ['.'], 1);
  if (!mending) return undefined;
  const mayGoOn = !isPlain && !stuck.isDeclaration && goesOn(stuck, next);
  if (mayGoOn && isIndented) return undefined;
  return { problem: missingAfter(stuck, next, !mayGoOn || isSetApart), mending };
}

/** Whether the statement would also parse with its next line joined to it. */
function goesOn(stuck: Stuck, next: number): boolean {
  return ['and', 'if'].some((word) => stuck.mend(next, 0, [word], LINE_TOKENS));
}

export function strayFullStop(stuck: Stuck): Diagnosis | undefined {
  const { index, found, text, open } = stuck;
  if (found.text === '..' && open.length === 0 && index === stuck.tokens.length - 1 && stuck.mend(index, 1, ['.'])) {
    const repair = certain('Remove one', replace(found, '.'));
    return { problem: syntaxError('stray-full-stop', found, 'there are two full stops here', { repair }) };
  }
  if (index === 0 && (found.text === '.' || found.text === '..')) {
    const repair = certain('Remove it', replace(found, ''));
    return { problem: syntaxError('stray-full-stop', found, 'this full stop ends no statement', { repair }) };
  }
  if (found.text === '.' && index < stuck.tokens.length - 1) {
    const mending = stuck.mend(index, 1, [',']);
    const repair = mending && likely('Write `,`', replace(found, ','));
    return {
      problem: syntaxError('stray-full-stop', found, 'a full stop cannot stand in brackets', { repair }),
      mending,
    };
  }
  if (index > 0 || !['and', 'or', 'if', ','].includes(found.text)) return undefined;
  const lookedAt = Math.max(0, found.start - 400);
  const stop = lookedAt + text.slice(lookedAt, found.start).trimEnd().length - 1;
  // In `if a then b.` and after a comment, the full stop before is not at fault.
  const isEarly = text[stop] === '.' && !/\/\/|%/.test(lineBefore(text, stop)) && !stuck.tokens.some(isThen);
  if (!isEarly) return undefined;
  const span = { start: stop, end: stop + 1 };
  const message = `this full stop ends the rule, but the rule goes on with \`${found.text}\``;
  return { problem: syntaxError('stray-full-stop', span, message, { repair: likely('Remove it', replace(span, '')) }) };
}

function isThen({ text }: { text: string }): boolean {
  return text === 'then';
}

/** Two atoms or terms with nothing between them. */
export function missingSeparator(stuck: Stuck): Diagnosis | undefined {
  const { index, previous, found } = stuck;
  if (!(endsTerm(previous.text) || previous.text === '}')) return undefined;
  if (!(startsTerm(found.text) || found.text === 'not' || found.text === '{')) return undefined;
  const opener = stuck.open.at(-1);
  const inList = opener !== undefined && (stuck.word(opener) === '{' || endsTerm(stuck.word(opener - 1)));
  const joiners = stuck.hasBefore('if') || opener !== undefined ? ['and'] : ['if', 'and'];
  for (const word of inList ? [','] : [...joiners, '.']) {
    const mending = stuck.mend(index, 0, [word], inList ? 2 : LINE_TOKENS) ?? (word === 'and' && lastResort(stuck));
    if (!mending) continue;
    if (word === '.') return { problem: missingAfter(stuck, index, false), mending };
    const message = `${inList ? '`,`' : 'a word such as `' + word + '`'} is missing before ${shown(found.text)}`;
    const repair = likely(`Add \`${word}\``, insert(previous.end, inList ? word : ` ${word}`));
    const help = inList ? undefined : 'Join the parts of a rule with `and`, `or` or `if`, or end it with `.`';
    const span = { start: previous.end, end: previous.end };
    return { problem: syntaxError('missing-separator', span, message, { help, repair }), mending };
  }
  return undefined;
}

/** An `and` that helps for a while, in a body that has a further error. */
function lastResort(stuck: Stuck): Diagnosis['mending'] {
  const hasLaterIf = stuck.tokens.some(({ text }, i) => i > stuck.index && text === 'if');
  return stuck.hasBefore('if') && !hasLaterIf ? stuck.mend(stuck.index, 0, ['and'], 1) : undefined;
}

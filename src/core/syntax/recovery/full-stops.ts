/** Full stops that are missing, and ones too many. */
import { certain, insert, likely, replace, syntaxError } from '../syntax-error.ts';
import type { Diagnosis, Stuck } from './stuck.ts';
import { lineBefore } from './tokens.ts';

const STATEMENT_KEYWORDS = ['const', 'type', 'maybe'];

/** How far back the line of the error may start. */
export const LINE_TOKENS = 60;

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

export function missingAfter(stuck: Stuck, index: number, isCertain: boolean): Diagnosis['problem'] {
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
  if ([',', 'and', 'or'].includes(stuck.word(next - 1))) {
    const isOnNewLine = next === tokens.length || /[\r\n]/.test(stuck.gapBefore(next));
    const mending = isOnNewLine && !isIndented && stuck.mend(next - 1, 1, ['.'], 2);
    if (!mending) return undefined;
    const message = `this statement ends in \`${stuck.word(next - 1)}\` where it needs a full stop \`.\``;
    const start = /^ +$/.test(stuck.gapBefore(next - 1)) ? tokens[next - 2].end : tokens[next - 1].start;
    const repair = likely('Write `.`', replace({ start, end: tokens[next - 1].end }, '.'));
    return { problem: syntaxError('missing-full-stop', tokens[next - 1], message, { repair }), mending };
  }
  // After a blank line, what follows need not parse for the full stop to be missing.
  const mending = stuck.mend(next, 0, ['.'], 1) ?? (isSetApart && next < index ? stuck.endBefore(next) : undefined);
  if (!mending) return undefined;
  const mayGoOn = !isPlain && !stuck.isDeclaration && goesOn(stuck, next);
  if (mayGoOn && isIndented) return undefined;
  return {
    problem: missingAfter(stuck, next, !mayGoOn || (isSetApart && indentation(stuck, next) <= indentation(stuck, 0))),
    mending,
  };
}

/** Whether the statement would also parse with its next line joined to it. */
function goesOn(stuck: Stuck, next: number): boolean {
  return ['and', 'if'].some((word) => stuck.mend(next, 0, [word], LINE_TOKENS));
}

export function strayFullStop(stuck: Stuck): Diagnosis | undefined {
  const { index, found, text, open } = stuck;
  const single = found.text === '..' && open.length === 0 && stuck.mend(index, 1, ['.']);
  if (single && /^\s?$/.test(text[found.end] ?? '') && !stuck.tokens.some(({ text }, i) => i > index && text === '}')) {
    const repair = certain('Remove one', replace(found, '.'));
    return {
      problem: syntaxError('stray-full-stop', found, 'there are two full stops here', { repair }),
      mending: single,
    };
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

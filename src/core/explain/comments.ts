import type { Program } from '../analysis/program.ts';
import type { Span } from '../syntax/ast.ts';

const MAX_LENGTH = 400;

/** The index of the first comment that starts at or after the offset. */
export function firstCommentFrom(comments: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >> 1;
    if (comments[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function wordsOf(comment: string): string {
  const inner = comment.startsWith('//') ? comment.replace(/^\/+/, '') : comment.slice(2, -2).replace(/\*+$/, '');
  return inner.replace(/^[ \t]*[*%]+/gm, '');
}

/** The comments that follow the rule on its last line, or else those that stand directly above it. */
export function commentOn({ source, tree: { comments } }: Program, rule: Span): string | undefined {
  const isBlank = (start: number, end: number): boolean =>
    end - start < 500 && !/\S/.test(source.slice({ start, end }));
  const gap = (start: number, end: number): number =>
    isBlank(start, end) ? source.lineAt(end) - source.lineAt(start) : Infinity;
  const own: Span[] = [];
  for (let i = firstCommentFrom(comments, rule.end); i < comments.length; i++) {
    if (gap(own.at(-1)?.end ?? rule.end, comments[i].start) > 0) break;
    own.push(comments[i]);
  }
  for (let i = own.length > 0 ? -1 : firstCommentFrom(comments, rule.start) - 1; i >= 0; i--) {
    const { start, end } = comments[i];
    const isLineComment = source.text.startsWith('//', start);
    const startsLine = isBlank(source.lineSpan(source.lineAt(start)).start, start);
    if (gap(end, own.at(0)?.start ?? rule.start) > 1 || !startsLine || (own.length > 0 && !isLineComment)) break;
    own.unshift(comments[i]);
    if (!isLineComment) break;
  }
  const words = own.map((comment) => wordsOf(source.slice(comment)));
  const text = words.join(' ').replace(/\s+/g, ' ').trim();
  // A bare label such as "RULE:", or a line of dashes, says nothing about the rule.
  if (!/[\p{L}\d]/u.test(text) || /^[\p{Lu} ]{1,20}:$/u.test(text)) return undefined;
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

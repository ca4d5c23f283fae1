import type { Span } from '../ast.ts';

/** A word or sign of a broken statement. After a mending, `text` is what the span should have held. */
export interface Token extends Span {
  text: string;
}

export const KEYWORDS = ['const', 'type', 'where', 'in', 'every', 'some', 'not', 'and', 'or', 'if', 'maybe'];
export const COMPARISONS = ['<', '<=', '>', '>=', '=', '!='];
export const CLOSERS: Record<string, string | undefined> = { '(': ')', '{': '}' };

export function isName(text: string): boolean {
  return /^[a-z]/.test(text) && !KEYWORDS.includes(text);
}

export function isVariable(text: string): boolean {
  return /^[A-Z]/.test(text);
}

export function endsTerm(text: string): boolean {
  return text === ')' || (/^\w/.test(text) && !KEYWORDS.includes(text));
}

export function startsTerm(text: string): boolean {
  return /^[\w(-]/.test(text) && (!KEYWORDS.includes(text) || text === 'some' || text === 'every');
}

/** The rest of the line from `offset`, or as much of a long one as a guess needs. */
export function restOfLine(text: string, offset: number): string {
  return text.slice(offset, offset + 400).split(/[\r\n]/, 1)[0];
}

/** The line up to `offset`, or the end of a long one. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 400), offset);
  return before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
}

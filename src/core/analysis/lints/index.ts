import type { Problem } from '../../syntax/diagnostic.ts';
import type { Program } from '../program.ts';

const LINTS: ((program: Program) => Problem[])[] = [];

/** The warnings and hints for a program without errors, in source order. */
export function lint(program: Program): Problem[] {
  return LINTS.flatMap((check) => check(program)).sort((a, b) => a.start - b.start);
}

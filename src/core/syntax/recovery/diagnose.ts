/**
 * Explains a statement that the grammar has refused. The grammar stays the judge throughout: it says where the
 * statement goes wrong, and a guess at the slip is believed only if the grammar accepts its mending.
 */
import type { Problem } from '../diagnostic.ts';
import { MAX_SYNTAX_ERRORS } from '../limits.ts';
import { syntaxError } from '../syntax-error.ts';
import { emptyArguments, missingBraces, unclosedBracket, unmatchedBracket } from './brackets.ts';
import { malformedCardinality } from './cardinality.ts';
import { missingFullStop, missingSeparator, strayFullStop } from './full-stops.ts';
import {
  capitalisedName,
  hyphenatedName,
  keywordAsName,
  keywordCase,
  keywordLeftOut,
  misspeltKeyword,
} from './keywords.ts';
import type { Prober } from './prober.ts';
import { Scanner } from './scanner.ts';
import { Stuck, type Diagnosis, type Mending, type Slip } from './stuck.ts';
import type { Token } from './tokens.ts';
import { unexpectedToken } from './unexpected.ts';

/** The first that applies is taken, so the more telling signs come first. */
const SLIPS: Slip[] = [
  keywordCase,
  keywordLeftOut,
  missingFullStop,
  strayFullStop,
  misspeltKeyword,
  unclosedBracket,
  unmatchedBracket,
  keywordAsName,
  hyphenatedName,
  capitalisedName,
  missingBraces,
  emptyArguments,
  malformedCardinality,
  missingSeparator,
];

function diagnose(stuck: Stuck): Diagnosis {
  for (const slip of SLIPS) {
    const diagnosis = slip(stuck);
    if (diagnosis) return diagnosis;
  }
  return unexpectedToken(stuck);
}

/** The tokens that are left to check. A mending that adds a full stop finishes all before it. */
function mended(tokens: Token[], { index, remove, add }: Mending): Token[] {
  if (add.at(-1) === '.') return tokens.slice(index + remove);
  const start = remove > 0 || index === 0 ? tokens[index].start : tokens[index - 1].end;
  const end = remove > 0 ? tokens[index + remove - 1].end : start;
  return [...tokens.slice(0, index), ...add.map((text) => ({ text, start, end })), ...tokens.slice(index + remove)];
}

function grammarProblems(text: string, statement: Token[], prober: Prober): Problem[] {
  const problems: Problem[] = [];
  let trusted = 0;
  for (let tokens = statement; tokens.length > 0 && problems.length <= MAX_SYNTAX_ERRORS;) {
    if (!prober.canAfford(tokens.length)) break;
    const words = tokens.map((token) => token.text);
    const index = prober.reach(words, trusted);
    if (index === Infinity) break;
    const { problem, mending } = diagnose(new Stuck(text, tokens, index, prober));
    problems.push(problem);
    if (!mending) break;
    trusted = mending.add.at(-1) === '.' ? 0 : mending.index;
    tokens = mended(tokens, mending);
  }
  return problems;
}

/** Adds at least one error for the statement at `start`, and gives the offset at which to go on. */
export function diagnoseStatement(text: string, start: number, prober: Prober, problems: Problem[]): number {
  const { tokens, isLegible, offset, problems: found } = new Scanner(text, start);
  const isCutShort = found.length > MAX_SYNTAX_ERRORS;
  for (const problem of isLegible && !isCutShort ? grammarProblems(text, tokens, prober) : []) {
    // An error at a token that was itself a guess would be an echo.
    if (!found.some((earlier) => earlier.start === problem.start && earlier.end === problem.end)) found.push(problem);
  }
  if (found.length === 0) {
    const message = 'this statement has a syntax error, but is too long to search for its exact place';
    found.push(syntaxError('unexpected-token', tokens[0] ?? { start, end: start }, message));
  }
  problems.push(...found.sort((a, b) => a.start - b.start));
  return offset;
}

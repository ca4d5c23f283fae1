/** Where explanations are cut short. A node that is has `truncated`. docs/explanations.md states these. */

/** Up to this many instances of a rule, or members that all fail alike, are given one by one. */
export const ONE_BY_ONE = 100;

/** How many are shown as examples when there are more. */
export const EXAMPLES = 5;

/** The failing members of an `every` that are listed. */
export const MAX_MISSING = 2_000;

/** The members of a true `every` that are listed. */
export const MAX_MEMBERS = 100_000;

/** Past this many false atoms in one answer, further ones are named but not opened. */
export const MAX_FALSE_NODES = 50_000;

/** The candidates that one optional join may try. */
export const PROBE_TRIES = 300_000;

import type { Diagnostic } from '../syntax/diagnostic.ts';

export interface Progress {
  phase: 'grounding' | 'solving' | 'searching';
  /** Such as "Grounding the rule at line 12: 40,000 ground rules". */
  text: string;
}

/** How a caller watches and bounds long work. */
export interface Control {
  signal?: AbortSignal;
  /** When to give up, on the clock of `Date.now()`. */
  deadline?: number;
  onProgress?: (progress: Progress) => void;
}

export type FailureReason = 'invalid' | 'limit' | 'timeout' | 'cancelled' | 'solver';

/** Why there is no answer. `diagnostics` gives the place, if the cause has one in the program. */
export class WhylError extends Error {
  override readonly name = 'WhylError';

  constructor(
    readonly reason: FailureReason,
    message: string,
    readonly diagnostics: Diagnostic[] = [],
  ) {
    super(message);
  }
}

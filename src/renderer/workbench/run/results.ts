import type { Options } from '../../../core/api/index.ts';
import type { RuleTable } from '../../engine/rule-table.ts';

/** What the window keeps of a solved text. All else stays in the worker, and is asked for as it is needed. */
export interface Results {
  text: string;
  /** Stands for the run in the worker. It stays the same over edits of comments and spacing, and so do model ids. */
  run: symbol;
  /** The pins, constants and switched-off rules that it was solved with. */
  options: Options;
  groundRules: number;
  undecidedRules: number;
  rules: RuleTable;
  hasModel: boolean;
  milliseconds: number;
}

import type { WordList } from './text-column.ts';

/** How a file spells its values. What is not given is worked out from each column. */
export interface Conventions {
  /** The decimal mark that the user named. */
  readonly decimal?: string;
  /** The mark between groups of digits that the user named. */
  readonly thousands?: string;
  /** Whether the day comes before the month in `01/02/2024`, as the user said. */
  readonly dayfirst?: boolean;
  /** A `strptime` format for dates and timestamps. */
  readonly dateFormat?: string;
  /** The only spellings of true and of false, as the user gave them. */
  readonly booleans?: readonly [yes: readonly string[], no: readonly string[]];
  /** Words that stand for a missing value in any column that is not text. */
  readonly missingWords?: WordList;
  /** Whether a lone `1.234` could be a thousand and more, as it can in a file with semicolons. */
  readonly pointMayGroup?: boolean;
  /** What the file has shown so far, which settles the columns and batches that are ambiguous by themselves. */
  readonly seen: { decimal?: string; dayfirst?: boolean };
}

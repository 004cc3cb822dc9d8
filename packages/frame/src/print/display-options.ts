import { checkInteger, checkOptions } from '@spanframe/kernels';

/** How much of a Series or frame is printed. */
export interface DisplayOptions {
  /** The most rows to print in full. Of a longer one, the first and last few are shown. */
  rows: number;
  /** The most characters on a line. Columns in the middle are left out to fit. */
  width: number;
  /** The most decimals of a float. */
  precision: number;
  /** The most characters in a cell. */
  columnWidth: number;
}

let current: DisplayOptions = { rows: 60, width: 80, precision: 6, columnWidth: 50 };

/** The options in force, with those of one call laid over them. */
export function getDisplayOptions(overrides?: Partial<DisplayOptions>): DisplayOptions {
  const result = { ...current };
  for (const [name, value] of Object.entries(
    checkOptions('display', overrides, ['rows', 'width', 'precision', 'columnWidth']),
  )) {
    if (value === undefined) continue;
    const limit = value === Infinity ? value : checkInteger('display', name, value, name === 'precision' ? 0 : 1);
    result[name as keyof DisplayOptions] = name === 'precision' ? Math.min(limit, 100) : limit;
  }
  return result;
}

/** Changes the options for all printing, and returns the previous ones so that they can be put back. */
export function setDisplayOptions(options: Partial<DisplayOptions>): DisplayOptions {
  const previous = current;
  current = getDisplayOptions(options);
  return previous;
}

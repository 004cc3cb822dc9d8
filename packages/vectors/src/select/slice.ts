import { checkInteger, OptionError, showValue } from '@spanframe/kernels';

/** Python's `start:stop:step`. By position the stop is left out; by label it is included. */
export class Slice {
  /** The first position or label; `null` for the beginning. */
  readonly start: unknown;
  /** The last position or label; `null` for the end. */
  readonly stop: unknown;
  /** How many rows to move each time; negative to go backward. */
  readonly step: number;

  /** Use {@link slice}. */
  constructor(start: unknown, stop: unknown, step: number | null) {
    this.start = start ?? null;
    this.stop = stop ?? null;
    this.step = checkInteger('slice', 'step', step ?? 1);
    if (this.step === 0) throw new OptionError('slice: step must not be zero.');
  }

  /** Such as `slice(1, 3, 1)`. */
  toString(): string {
    return `slice(${showValue(this.start)}, ${showValue(this.stop)}, ${this.step})`;
  }
}

/**
 * A range of rows for `loc` and `iloc`. Arguments fill from the left, and `null` leaves an end open.
 *
 * @example
 * s.iloc(slice(1, 3)); // s.iloc[1:3]
 * s.iloc(slice(null, null, -1)); // reversed
 */
export function slice(start: unknown = null, stop: unknown = null, step: number | null = null): Slice {
  return new Slice(start, stop, step);
}

/** Evenly spaced rows. */
export interface RowRange {
  readonly start: number;
  readonly length: number;
  readonly step: number;
}

/** The rows that a slice by position picks out of `length`. Ends beyond the rows are pulled in. */
export function sliceRange({ start, stop, step }: Slice, length: number): RowRange {
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (name: string, value: unknown, open: number) => {
    if (value === null) return open;
    const position = checkInteger('slice by position', name, value);
    return Math.min(high, Math.max(low, position < 0 ? position + length : position));
  };
  const first = bound('start', start, step > 0 ? low : high);
  const count = Math.max(0, Math.ceil((bound('stop', stop, step > 0 ? high : low) - first) / step));
  return { start: count > 0 ? first : 0, length: count, step };
}

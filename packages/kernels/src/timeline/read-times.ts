import type { ByteStrings } from '../arrays.ts';
import { withKernels } from './timeline-kernels.ts';

/** The form that machines write times in: `2024-03-01T12:00:00.5+01:00`, or `1 days 02:03:04.5`. */
export interface PlainForm {
  readonly kind: 'timestamp' | 'duration';
  /** The seconds east of UTC that a timestamp must name, or NaN if it must name none. */
  readonly offset: number;
}

/** The rows to read, and where they go. */
export interface PlainRows {
  /** The first row. */
  readonly from: number;
  readonly ticks: BigInt64Array;
  /** The decimals of a second that a tick has: 0, 3, 6 or 9. */
  readonly decimals: number;
  /** Called, in order, on each row that has another form or more decimals. Returning false ends the reading. */
  readonly readOther: (row: number) => boolean;
}

const ROWS_AT_ONCE = 2048;
/** A block with more text than this is not worth copying, since its rows are too long to be plain. */
const MOST_BYTES = 64 * ROWS_AT_ONCE;
/** What the kernels may read past the end of a row. */
const SLACK = 64;
const NO_OFFSET = 2 ** 20;

/** Reads the rows that have the plain form in WebAssembly, and returns the first row that it has not dealt with. */
export function readPlainTimes(
  { offsets, bytes }: ByteStrings,
  form: PlainForm,
  { from, ticks, decimals, readOther }: PlainRows,
): number {
  const reached = withKernels(ticks.length - from, (kernels, space) => {
    const read = form.kind === 'timestamp' ? kernels.readTimestamps : kernels.readDurations;
    const offset = Number.isNaN(form.offset) ? NO_OFFSET : form.offset;
    const [text, bounds] = [space.reserve(MOST_BYTES + SLACK), space.reserve(4 * ROWS_AT_ONCE + 4)];
    const [result, others] = [space.reserve(8 * ROWS_AT_ONCE), space.reserve(4 * ROWS_AT_ONCE)];
    for (let start = from; start < ticks.length; start += ROWS_AT_ONCE) {
      const end = Math.min(start + ROWS_AT_ONCE, ticks.length);
      if (offsets[end] - offsets[start] > MOST_BYTES) return start;
      space.write(text, bytes.subarray(offsets[start], offsets[end]));
      space.write(bounds, offsets.subarray(start, end + 1));
      const count = read(text - offsets[start], bounds, result, others, end - start, decimals, offset);
      space.copyOut(result, ticks.subarray(start, end));
      const rows = new Int32Array(space.buffer, others, count);
      for (let k = 0; k < count; k++) if (!readOther(start + rows[k])) return ticks.length;
    }
    return ticks.length;
  });
  return reached ?? from;
}

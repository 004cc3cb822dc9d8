import { wordsOf } from '@spanframe/kernels';
import { NANOS, type TimeUnit } from '../units.ts';
import { BUCKET_SECONDS, FIRST_BUCKET, type Zone } from './zone.ts';

/**
 * Adds a zone's offset to `ticks` (`sign` 1, from instants to wall times) or takes it off (`sign` -1), into `result`.
 * Away from a change of the clocks both ways read the same table. The other rows are left to `nearChange`.
 */
export function shiftTicks(
  ticks: BigInt64Array,
  result: BigInt64Array,
  { zone, unit, sign }: { zone: Zone; unit: TimeUnit; sign: 1 | -1 },
  nearChange: (row: number) => void,
): void {
  const perSecond = NANOS.s / NANOS[unit];
  const { codes, offsets } = zone.steady;
  const words = wordsOf(ticks);
  const shifts = new BigInt64Array(256);
  const toBucket = 1 / (Number(perSecond) * BUCKET_SECONDS);
  for (let [row, known] = [0, 0]; row < ticks.length; row++) {
    for (; known < offsets.length; known++) shifts[known + 1] = BigInt(sign * offsets[known]) * perSecond;
    row = shiftSteadyRun(ticks, words, result, row, codes, shifts, toBucket);
    if (row < ticks.length) nearChange(row);
  }
}

/** Shifts rows from `start` on, and returns the first that the table does not answer for. */
function shiftSteadyRun(
  ticks: BigInt64Array,
  words: Int32Array,
  result: BigInt64Array,
  start: number,
  codes: Uint8Array,
  shifts: BigInt64Array,
  toBucket: number,
): number {
  const firstBucket = FIRST_BUCKET;
  for (let row = start; row < ticks.length; row++) {
    const high = words[2 * row + 1];
    // This double only picks a bucket, and the table has a margin for its rounding.
    const bucket = (high * 2 ** 32 + (words[2 * row] >>> 0)) * toBucket - firstBucket;
    if (!(bucket >= 0 && bucket < codes.length) || high > 0x7fff0000 || high < -0x7fff0000) return row;
    const code = codes[bucket | 0];
    if (code === 0) return row;
    result[row] = BigInt.asIntN(64, ticks[row] + shifts[code]);
  }
  return ticks.length;
}

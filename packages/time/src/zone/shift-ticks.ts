import { shiftInWorkspace, wordsOf } from '@spanframe/kernels';
import { NANOS, type TimeUnit } from '../units.ts';
import { BUCKET_SECONDS, FIRST_BUCKET, type Zone } from './zone.ts';

/** What to do with a zone's offset. */
export interface ZoneShift {
  readonly zone: Zone;
  readonly unit: TimeUnit;
  /** 1 adds it, from instants to wall times, and -1 takes it off. */
  readonly sign: 1 | -1;
  /** With sign 1: gives instants again, floored on the local clock to this many ticks, which are at most a day. */
  readonly floorTo?: bigint;
}

/** The state of one pass over a column. */
interface Pass {
  readonly ticks: BigInt64Array;
  readonly words: Int32Array;
  readonly result: BigInt64Array;
  readonly codes: Uint8Array;
  /** The ticks to add for each code, and at 0 the step to floor to, or zero. */
  readonly shifts: BigInt64Array;
  readonly toBucket: number;
}

/**
 * Applies a zone's offset to `ticks`, into `result`. Away from a change of the clocks, instants and wall times read
 * the same table. The other rows are left to `nearChange`.
 */
export function shiftTicks(
  ticks: BigInt64Array,
  result: BigInt64Array,
  { zone, unit, sign, floorTo = 0n }: ZoneShift,
  nearChange: (row: number) => void,
): void {
  const perSecond = NANOS.s / NANOS[unit];
  const { steady } = zone;
  const { codes, offsets } = steady;
  const shifts = new BigInt64Array(256).fill(floorTo, 0, 1);
  let loaded = 0;
  const catchUp = (): boolean => {
    if (loaded === steady.loaded) return false;
    loaded = steady.loaded;
    for (const [place, offset] of offsets.entries()) shifts[place + 1] = BigInt(sign * offset) * perSecond;
    return true;
  };
  catchUp();
  const table = { codes, shifts, bucketTicks: perSecond * BigInt(BUCKET_SECONDS), firstBucket: FIRST_BUCKET, floorTo };
  const shiftOthers = (rows: Int32Array, start: number) => {
    for (let k = 0; k < rows.length; k++) nearChange(start + rows[k]);
    return catchUp();
  };
  if (shiftInWorkspace(ticks, result, table, shiftOthers)) return;

  const pass = {
    ticks,
    words: wordsOf(ticks),
    result,
    codes,
    shifts,
    toBucket: 1 / (Number(perSecond) * BUCKET_SECONDS),
  };
  for (let row = 0; row < ticks.length; row++) {
    catchUp();
    row = shiftSteadyRun(pass, row, floorTo > 0n);
    if (row < ticks.length) nearChange(row);
  }
}

/** Handles rows from `start` on, and returns the first that the table does not answer for. */
function shiftSteadyRun(
  { ticks, words, result, codes, shifts, toBucket }: Pass,
  start: number,
  floors: boolean,
): number {
  const firstBucket = FIRST_BUCKET;
  for (let row = start; row < ticks.length; row++) {
    const high = words[2 * row + 1];
    // This double only picks a bucket, and the table has a margin for its rounding.
    const bucket = (high * 2 ** 32 + (words[2 * row] >>> 0)) * toBucket - firstBucket;
    if (!(bucket >= 0 && bucket < codes.length) || high > 0x7fff0000 || high < -0x7fff0000) return row;
    const code = codes[bucket | 0];
    if (code === 0) return row;
    // V8 keeps bigints that are cut to 64 bits in registers, so nothing is allocated here.
    const wall = BigInt.asIntN(64, ticks[row] + shifts[code]);
    if (floors) {
      const rest = BigInt.asIntN(64, wall % shifts[0]);
      result[row] = BigInt.asIntN(64, ticks[row] - rest);
      if (rest < 0n) result[row] = BigInt.asIntN(64, result[row] - shifts[0]);
    } else result[row] = wall;
  }
  return ticks.length;
}

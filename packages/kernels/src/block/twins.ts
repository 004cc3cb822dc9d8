import { INT64_MAX, INT64_MIN } from '../arrays.ts';
import { isSet } from '../bitmap/bitmap.ts';
import { floorDivide, floorModulo, ROUNDING_MODES, roundToMultiple } from '../scalar-math.ts';
import type { BlockKernels } from './block-kernels.ts';
import type { Lanes } from './lanes.ts';

/** The block kernels in plain TypeScript: the oracle for WebAssembly, and its stand-in where it is forbidden. */
export function createTwins({ left, right, out, valid }: Lanes): BlockKernels {
  const zeros = new Int32Array(left.ints.length);

  function checked(rows: number, lowest: bigint, compute: (a: bigint, b: bigint) => bigint): number {
    for (let row = 0; row < rows; row++) {
      const result = compute(left.ints[row], right.ints[row]);
      if ((result < lowest || result > INT64_MAX) && isSet(valid, row)) return row;
      out.ints[row] = result;
    }
    return -1;
  }

  function compare<T>(a: ArrayLike<T>, b: ArrayLike<T>, rows: number, relation: number): void {
    out.words.fill(0, 0, (rows + 31) >>> 5);
    for (let row = 0; row < rows; row++) {
      const holds = relation === 0 ? a[row] === b[row] : relation === 1 ? a[row] < b[row] : a[row] <= b[row];
      if (holds) out.words[row >>> 5] |= 1 << row;
    }
  }

  return {
    addInt64: (rows, subtract, lowest) => checked(rows, lowest, subtract ? (a, b) => a - b : (a, b) => a + b),
    multiplyInt64: (rows, lowest) => checked(rows, lowest, (a, b) => a * b),
    divideInt64: (rows, remainder) =>
      checked(rows, INT64_MIN, (a, b) => (b === 0n ? 0n : (remainder ? floorModulo : floorDivide)(a, b))),
    roundInt64: (rows, step, mode) => checked(rows, -INT64_MAX, (a) => roundToMultiple(a, step, ROUNDING_MODES[mode])),
    fieldInt64(rows, period, unit) {
      for (let row = 0; row < rows; row++) out.words[row] = Number(floorModulo(left.ints[row], period)) / unit;
    },
    compareInt64: (rows, relation) => compare(left.ints, right.ints, rows, relation),
    compareFloat64: (rows, relation) => compare(left.floats, right.floats, rows, relation),
    notNaNFloat64: (rows) => compare(left.floats, left.floats, rows, 0),
    nonNegativeInt32: (rows) => compare(zeros, left.words, rows, 2),
    withinInt32: (rows, min, max) => left.words.subarray(0, rows).every((value) => value >= min && value <= max),
    compress64(rows) {
      let size = 0;
      for (let row = 0; row < rows; row++) if (isSet(valid, row)) out.ints[size++] = left.ints[row];
      return size;
    },
    scaleInt32(rows, start, step) {
      for (let row = 0; row < rows; row++) out.ints[row] = start + step * BigInt(left.words[row]);
    },
    enumerate64(rows, start, step) {
      let size = 0;
      for (let row = 0; row < rows; row++) if (isSet(valid, row)) out.ints[size++] = start + step * BigInt(row);
      return size;
    },
    sumInt64(rows) {
      let [low, high] = [0, 0];
      for (let row = 0; row < rows; row++) {
        if (!isSet(valid, row)) continue;
        low += left.words[2 * row] >>> 0;
        high += left.words[2 * row + 1];
      }
      out.ints.set([BigInt(low), BigInt(high)]);
    },
    sumFloat64(rows) {
      const sums = out.floats;
      for (let row = 0; row < rows; row++) {
        if (!isSet(valid, row)) continue;
        const before = sums[row & 3];
        const after = before + left.floats[row];
        const part = after - before;
        sums[4 + (row & 3)] += before - (after - part) + (left.floats[row] - part);
        sums[row & 3] = after;
      }
    },
  };
}

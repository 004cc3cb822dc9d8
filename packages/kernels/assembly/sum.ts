import { LEFT, OUT, VALID } from './lanes';

/** Two values from `at`, zeroed unless `present` has their bits, which are those of `pair`. */
function presentPair(at: i32, present: v128, pair: v128): v128 {
  return v128.and(v128.load(at, LEFT), i32x4.eq(v128.and(present, pair), pair));
}

// Both sums take four rows a step, with their validity in the low four bits of every word of `present`.

export function sumInt64(rows: i32): void {
  const first = i32x4(1, 1, 2, 2);
  const second = i32x4(4, 4, 8, 8);
  const bias = i64x2.splat(i64.MIN_VALUE);
  let whole = i64x2.splat(0);
  let high = i64x2.splat(0);
  let row = 0;
  for (; row < rows; row += 32) {
    let present = v128.load32_splat(row >>> 3, VALID);
    for (let at = row << 3; at < (row + 32) << 3; at += 32) {
      const a = inline.always(presentPair(at, present, first));
      const b = inline.always(presentPair(at + 16, present, second));
      whole = i64x2.add(whole, i64x2.add(a, b));
      // x86 has no signed 64-bit SIMD shift, so the high words are summed with a bias that is taken off below.
      high = i64x2.add(high, i64x2.add(i64x2.shr_u(v128.xor(a, bias), 32), i64x2.shr_u(v128.xor(b, bias), 32)));
      present = i32x4.shr_u(present, 4);
    }
  }
  const highs = i64x2.extract_lane(high, 0) + i64x2.extract_lane(high, 1) - (i64(row) << 31);
  // The whole sum has wrapped, but what it has beyond the high words is small, and so exact.
  store<i64>(0, i64x2.extract_lane(whole, 0) + i64x2.extract_lane(whole, 1) - (highs << 32), OUT);
  store<i64>(8, highs, OUT);
}

function roundingError(a: v128, b: v128, sum: v128): v128 {
  const part = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, part)), f64x2.sub(b, part));
}

export function sumFloat64(rows: i32): void {
  const first = i32x4(1, 1, 2, 2);
  const second = i32x4(4, 4, 8, 8);
  let sumA = v128.load(0, OUT);
  let sumB = v128.load(16, OUT);
  let errorA = v128.load(32, OUT);
  let errorB = v128.load(48, OUT);
  for (let row = 0; row < rows; row += 32) {
    let present = v128.load32_splat(row >>> 3, VALID);
    for (let at = row << 3; at < (row + 32) << 3; at += 32) {
      const a = inline.always(presentPair(at, present, first));
      const b = inline.always(presentPair(at + 16, present, second));
      const nextA = f64x2.add(sumA, a);
      const nextB = f64x2.add(sumB, b);
      errorA = f64x2.add(errorA, inline.always(roundingError(sumA, a, nextA)));
      errorB = f64x2.add(errorB, inline.always(roundingError(sumB, b, nextB)));
      sumA = nextA;
      sumB = nextB;
      present = i32x4.shr_u(present, 4);
    }
  }
  v128.store(0, sumA, OUT);
  v128.store(16, sumB, OUT);
  v128.store(32, errorA, OUT);
  v128.store(48, errorB, OUT);
}

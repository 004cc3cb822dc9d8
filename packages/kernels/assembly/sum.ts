import { LEFT, OUT, VALID } from './lanes';

/** Zeroes the missing rows and the padding, so that the sums need no mask. */
function blankMissing(rows: i32): void {
  for (let row = 0; row < rows; row += 64) {
    for (let bits = ~load<u64>(row >>> 3, VALID); bits !== 0; bits &= bits - 1) {
      store<i64>((row + i32(ctz(bits))) << 3, 0, LEFT);
    }
  }
}

export function sumInt64(rows: i32): void {
  blankMissing(rows);
  const lowWord = i64x2.splat(0xffffffff);
  const bias = i64x2.splat(i64.MIN_VALUE);
  let low = i64x2.splat(0);
  let high = i64x2.splat(0);
  let at = 0;
  for (; at < rows << 3; at += 16) {
    const values = v128.load(at, LEFT);
    low = i64x2.add(low, v128.and(values, lowWord));
    // x86 has no signed 64-bit SIMD shift, so the high words are summed with a bias that is taken off below.
    high = i64x2.add(high, i64x2.shr_u(v128.xor(values, bias), 32));
  }
  store<i64>(0, i64x2.extract_lane(low, 0) + i64x2.extract_lane(low, 1), OUT);
  store<i64>(8, i64x2.extract_lane(high, 0) + i64x2.extract_lane(high, 1) - (i64(at >>> 3) << 31), OUT);
}

function roundingError(a: v128, b: v128, sum: v128): v128 {
  const part = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, part)), f64x2.sub(b, part));
}

export function sumFloat64(rows: i32): void {
  blankMissing(rows);
  let sumA = v128.load(0, OUT);
  let sumB = v128.load(16, OUT);
  let errorA = v128.load(32, OUT);
  let errorB = v128.load(48, OUT);
  for (let at = 0; at < rows << 3; at += 32) {
    const a = v128.load(at, LEFT);
    const b = v128.load(at + 16, LEFT);
    const nextA = f64x2.add(sumA, a);
    const nextB = f64x2.add(sumB, b);
    errorA = f64x2.add(errorA, inline.always(roundingError(sumA, a, nextA)));
    errorB = f64x2.add(errorB, inline.always(roundingError(sumB, b, nextB)));
    sumA = nextA;
    sumB = nextB;
  }
  v128.store(0, sumA, OUT);
  v128.store(16, sumB, OUT);
  v128.store(32, errorA, OUT);
  v128.store(48, errorB, OUT);
}

import { LEFT, OUT, RIGHT } from './lanes';

const WITH_ITSELF = 3;

function testPair<T>(at: i32, relation: i32): i32 {
  const a = v128.load(at, LEFT);
  const b = v128.load(at, RIGHT);
  if (relation === WITH_ITSELF) return i64x2.bitmask(v128.eq<T>(a, a));
  if (relation === 0) return i64x2.bitmask(v128.eq<T>(a, b));
  return i64x2.bitmask(relation === 1 ? v128.lt<T>(a, b) : v128.le<T>(a, b));
}

function compareAll<T>(rows: i32, relation: i32): void {
  for (let row = 0; row < rows; row += 8) {
    const at = row << 3;
    const low = inline.always(testPair<T>(at, relation)) | (inline.always(testPair<T>(at + 16, relation)) << 2);
    const high = inline.always(testPair<T>(at + 32, relation)) | (inline.always(testPair<T>(at + 48, relation)) << 2);
    store<u8>(row >>> 3, low | (high << 4), OUT);
  }
}

/** A loop for each relation, so that none chooses per row. */
function compare<T>(rows: i32, relation: i32): void {
  if (relation === 0) inline.always(compareAll<T>(rows, 0));
  else if (relation === 1) inline.always(compareAll<T>(rows, 1));
  else inline.always(compareAll<T>(rows, 2));
}

export function compareInt64(rows: i32, relation: i32): void {
  compare<i64>(rows, relation);
}

export function compareFloat64(rows: i32, relation: i32): void {
  compare<f64>(rows, relation);
}

export function notNaNFloat64(rows: i32): void {
  inline.always(compareAll<f64>(rows, WITH_ITSELF));
}

export function nonNegativeInt32(rows: i32): void {
  for (let row = 0; row < rows; row += 8) {
    const negative = i32x4.bitmask(v128.load(row << 2, LEFT)) | (i32x4.bitmask(v128.load(row << 2, LEFT + 16)) << 4);
    store<u8>(row >>> 3, ~negative, OUT);
  }
}

export function withinInt32(rows: i32, min: i32, max: i32): bool {
  let outside = i32x4.splat(0);
  let row = 0;
  for (; row + 4 <= rows; row += 4) {
    const values = v128.load(row << 2, LEFT);
    outside = v128.or(outside, v128.or(i32x4.lt_s(values, i32x4.splat(min)), i32x4.gt_s(values, i32x4.splat(max))));
  }
  for (; row < rows; row++) if (load<i32>(row << 2, LEFT) < min || load<i32>(row << 2, LEFT) > max) return false;
  return !v128.any_true(outside);
}

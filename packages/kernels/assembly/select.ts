import { LEFT, OUT, VALID } from './lanes';

export function compress64(rows: i32): i32 {
  let end = 0;
  for (let row = 0; row < rows; row += 64) {
    for (let bits = load<u64>(row >>> 3, VALID); bits !== 0; bits &= bits - 1) {
      store<i64>(end, load<i64>((row + i32(ctz(bits))) << 3, LEFT), OUT);
      end += 8;
    }
  }
  return end >>> 3;
}

export function scaleInt32(rows: i32, start: i64, step: i64): void {
  for (let row = 0; row < rows; row++) store<i64>(row << 3, start + step * load<i32>(row << 2, LEFT), OUT);
}

export function enumerate64(rows: i32, start: i64, step: i64): i32 {
  let end = 0;
  for (let row = 0; row < rows; row += 64) {
    for (let bits = load<u64>(row >>> 3, VALID); bits !== 0; bits &= bits - 1) {
      store<i64>(end, start + step * (ctz(bits) + row), OUT);
      end += 8;
    }
  }
  return end >>> 3;
}

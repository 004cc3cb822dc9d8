// These add one block of rows to a state for each group. `src/aggregate/accumulate.ts` feeds them.

/** Writes `mark` over the code of each missing row; -1 takes it out of its group. */
export function markMissing(codes: usize, valid: usize, rows: i32, mark: i32): void {
  for (let first = 0; first < rows; first += 32) {
    for (let bits = ~load<u32>(valid + (first >>> 3)); bits !== 0; bits &= bits - 1) {
      store<i32>(codes + ((first + ctz(bits)) << 2), mark);
    }
  }
}

export function countGroups(state: usize, codes: usize, _values: usize, rows: i32, _start: i32, _option: i32): void {
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group >= 0) store<i32>(state + (group << 2), load<i32>(state + (group << 2)) + 1);
  }
}

export function sumGroupFloats(state: usize, codes: usize, values: usize, rows: i32, _start: i32, _option: i32): void {
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group < 0) continue;
    const at = state + (group << 4);
    const before = load<f64>(at);
    const value = load<f64>(values + (row << 3));
    const part = before + value - before;
    store<f64>(at, before + value);
    store<f64>(at, load<f64>(at, 8) + (before - (before + value - part) + (value - part)), 8);
  }
}

/** A state is the sum of the unsigned low words and that of the high words, which are signed if `signed` is 1. */
export function sumGroupWords(state: usize, codes: usize, values: usize, rows: i32, _start: i32, signed: i32): void {
  const highMask: i64 = signed ? -1 : 0xffffffff;
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group < 0) continue;
    const at = state + (group << 4);
    const value = load<i64>(values + (row << 3));
    store<i64>(at, load<i64>(at) + (value & 0xffffffff));
    store<i64>(at, load<i64>(at, 8) + ((value >> 32) & highMask), 8);
  }
}

/** A state is the least value so far, its bits flipped by `flip`, and its row plus one. */
export function leastGroupInts(state: usize, codes: usize, values: usize, rows: i32, start: i32, flip: i32): void {
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group < 0) continue;
    const at = state + (group << 4);
    const value = load<i64>(values + (row << 3)) ^ i64(flip);
    if (value >= load<i64>(at) && load<i32>(at, 8) !== 0) continue;
    store<i64>(at, value);
    store<i32>(at, start + row + 1, 8);
  }
}

/** The same for doubles, which first become integers in the same order: both zeros equal, and NaN last. */
export function leastGroupFloats(state: usize, codes: usize, values: usize, rows: i32, start: i32, flip: i32): void {
  for (let at = values; at < values + (rows << 3); at += 8) {
    const bits = load<i64>(at);
    const size = bits & i64.MAX_VALUE;
    const sign = bits >> 63;
    store<i64>(at, select<i64>(i64.MAX_VALUE, (size ^ sign) - sign, size > reinterpret<i64>(Infinity)));
  }
  leastGroupInts(state, codes, values, rows, start, flip);
}

/** A state is a centre, and the sums of the powers of the deviations from it, from the first up to `order`. */
export function sumGroupPowers(state: usize, codes: usize, values: usize, rows: i32, _start: i32, order: i32): void {
  const width = (order + 1) << 3;
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group < 0) continue;
    const at = state + group * width;
    const deviation = load<f64>(values + (row << 3)) - load<f64>(at);
    const square = deviation * deviation;
    store<f64>(at, load<f64>(at, 8) + deviation, 8);
    store<f64>(at, load<f64>(at, 16) + square, 16);
    if (order === 2) continue;
    store<f64>(at, load<f64>(at, 24) + square * deviation, 24);
    store<f64>(at, load<f64>(at, 32) + square * square, 32);
  }
}

/** A state is `wanted` doubles. Each that a row equals is followed, `wanted` places on, by that row. */
export function findGroupValues(state: usize, codes: usize, values: usize, rows: i32, start: i32, wanted: i32): void {
  const size: usize = wanted << 3;
  for (let row = 0; row < rows; row++) {
    const group = load<i32>(codes + (row << 2));
    if (group < 0) continue;
    const value = load<f64>(values + (row << 3));
    const first = state + 2 * group * size;
    for (let at = first; at < first + size; at += 8) if (load<f64>(at) === value) store<f64>(at + size, start + row);
  }
}

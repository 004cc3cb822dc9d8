import { isValid, LEFT, OUT } from './lanes';

/** Among the doubles from 2^52 up to 2^53, the low bits are an integer: that converts both ways without an instruction. */
const TWO_52: f64 = 4503599627370496;
const MIDDLE: f64 = 1.5 * TWO_52;

/** Writes each value's floored remainder. Dividing 64-bit integers is slow, so doubles estimate the quotient. */
function floorMods(rows: i32, step: i64): void {
  if (step < 1 << 16) {
    for (let at = 0; at < rows << 3; at += 8) {
      const rest = load<i64>(at, LEFT) % step;
      store<i64>(at, rest + ((rest >> 63) & step), OUT);
    }
    return;
  }
  const steps = i64x2.splat(step);
  const scale = f64x2.splat(4096 / f64(step));
  const middle = f64x2.splat(MIDDLE);
  for (let at = 0; at < rows << 3; at += 16) {
    const values = v128.load(at, LEFT);
    // The top 52 bits put the quotient less than one off, which leaves at most one step to add back.
    const top = v128.xor(i64x2.shr_u(values, 12), middle);
    const quotients = i64x2.sub(f64x2.add(f64x2.mul(f64x2.sub(top, middle), scale), middle), middle);
    const rests = i64x2.sub(values, i64x2.mul(quotients, steps));
    v128.store(at, i64x2.add(rests, v128.and(i64x2.lt_s(rests, i64x2.splat(0)), steps)), OUT);
  }
}

/** Takes the remainders off, and returns whether every result is clear of the least int64. */
function floorAll(rows: i32): bool {
  let suspect = i64x2.splat(0);
  for (let at = 0; at < rows << 3; at += 16) {
    const values = v128.load(at, LEFT);
    const results = i64x2.sub(values, v128.load(at, OUT));
    v128.store(at, results, OUT);
    suspect = v128.or(suspect, v128.andnot(values, i64x2.sub(results, i64x2.splat(1))));
  }
  return i64x2.bitmask(suspect) === 0;
}

export function roundInt64(rows: i32, step: i64, mode: i32): i32 {
  if (mode === 0) {
    floorMods(rows, step);
    if (floorAll(rows)) return -1;
  }
  floorMods(rows, step);
  for (let row = 0; row < rows; row++) {
    const value = load<i64>(row << 3, LEFT);
    const rest = load<i64>(row << 3, OUT);
    let up = false;
    if (mode === 1) up = rest !== 0;
    else if (mode === 2) up = rest === step - rest ? ((value / step - i64(value < 0)) & 1) !== 0 : rest > step - rest;
    const result = value - rest + (step & -i64(up));
    store<i64>(row << 3, result, OUT);
    if ((select(result < value, result > value, up) || result === i64.MIN_VALUE) && isValid(row)) return row;
  }
  return -1;
}

export function fieldInt64(rows: i32, period: i64, unit: f64): void {
  floorMods(rows, period);
  const offset = f64x2.splat(TWO_52);
  const units = f64x2.splat(unit);
  for (let at = 0; at < rows << 3; at += 16) {
    const rests = f64x2.sub(v128.or(v128.load(at, OUT), offset), offset);
    const fields = f64x2.add(f64x2.floor(f64x2.div(rests, units)), offset);
    v128.store64_lane(at >> 1, i32x4.shuffle(fields, fields, 0, 2, 0, 2), 0, OUT);
  }
}

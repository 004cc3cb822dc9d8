import { isValid, LEFT, OUT, RIGHT } from './lanes';

export function addInt64(rows: i32, subtract: bool, lowest: i64): i32 {
  // Subtracting overflows as adding the complement does, so one sign test serves both.
  const flip = i64x2.splat(subtract ? -1 : 0);
  const excluded = i64x2.splat(lowest - 1);
  const symmetric = i64x2.splat(lowest === i64.MIN_VALUE ? 0 : -1);
  let suspect = i64x2.splat(0);
  for (let at = 0; at < rows << 3; at += 16) {
    const a = v128.load(at, LEFT);
    const b = v128.xor(v128.load(at, RIGHT), flip);
    const sum = i64x2.sub(i64x2.add(a, b), flip);
    v128.store(at, sum, OUT);
    suspect = v128.or(suspect, v128.and(v128.xor(a, sum), v128.xor(b, sum)));
    suspect = v128.or(suspect, v128.and(i64x2.eq(sum, excluded), symmetric));
  }
  if (i64x2.bitmask(suspect) === 0) return -1;
  for (let row = 0; row < rows; row++) {
    const sum = load<i64>(row << 3, OUT);
    const b = load<i64>(row << 3, RIGHT) ^ (subtract ? -1 : 0);
    if ((((load<i64>(row << 3, LEFT) ^ sum) & (b ^ sum)) < 0 || sum < lowest) && isValid(row)) return row;
  }
  return -1;
}

export function multiplyInt64(rows: i32, lowest: i64): i32 {
  for (let row = 0; row < rows; row++) {
    const a = load<i64>(row << 3, LEFT);
    const b = load<i64>(row << 3, RIGHT);
    const product = a * b;
    store<i64>(row << 3, product, OUT);
    // A wrapped product is a multiple of 2^64 away from the true one, which doubles cannot miss.
    const wrapped = abs(f64(a) * f64(b) - f64(product)) > 1e18;
    if ((wrapped || product < lowest) && isValid(row)) return row;
  }
  return -1;
}

export function divideInt64(rows: i32, remainder: bool): i32 {
  for (let row = 0; row < rows; row++) {
    const a = load<i64>(row << 3, LEFT);
    const b = load<i64>(row << 3, RIGHT);
    let quotient: i64 = 0;
    let rest: i64 = 0;
    if (b === -1) {
      if (a === i64.MIN_VALUE && !remainder && isValid(row)) return row;
      quotient = -a;
    } else if (b !== 0) {
      quotient = a / b;
      rest = a - quotient * b;
      if (rest !== 0 && (rest ^ b) < 0) {
        quotient--;
        rest += b;
      }
    }
    store<i64>(row << 3, remainder ? rest : quotient, OUT);
  }
  return -1;
}

// The sums take the same steps as their twins in `src/window`, so that they round alike. NaN marks a missing value.

function roundingError(a: f64, b: f64, sum: f64): f64 {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function isNumber(value: f64): bool {
  return value <= Infinity;
}

function finish(total: f64, count: f64, minPeriods: f64, divides: bool): f64 {
  if (count < minPeriods) return NaN;
  return divides ? total / count : total;
}

export function sumEqualWindows(
  values: usize,
  result: usize,
  windows: i32,
  width: i32,
  minPeriods: f64,
  divides: bool,
): void {
  const reach = usize(width) << 3;
  for (let first: usize = 0; first < usize(windows) << 3; first += reach) {
    let count: f64 = 0;
    let sum: f64 = 0;
    let error: f64 = 0;
    for (let at = first + reach; at > first; ) {
      at -= 8;
      const value = load<f64>(values + at);
      if (isNumber(value)) {
        error += inline.always(roundingError(sum, value, sum + value));
        sum += value;
        count += 1;
      }
      // The error of an infinite sum is NaN.
      if (isNumber(error)) store<f64>(result + at, sum + error);
      else store<f64>(result + at, sum);
    }
    sum = error = 0;
    for (let at = first; at < first + reach; at += 8) {
      let total = load<f64>(result + at);
      if (isNumber(error)) total += sum + error;
      else total += sum;
      store<f64>(result + at, inline.always(finish(total, count, minPeriods, divides)));
      const value = load<f64>(values + at + reach);
      if (isNumber(value)) {
        error += inline.always(roundingError(sum, value, sum + value));
        sum += value;
      }
      if (isNumber(value) !== isNumber(load<f64>(values + at))) count += isNumber(value) ? 1 : -1;
    }
  }
}

/** Writes the count and the sum of the last row before `end`, of the last two, and so on back to `start`. */
function sumTails(start: usize, end: usize, tails: usize): void {
  let count: f64 = 0;
  let sum: f64 = 0;
  let error: f64 = 0;
  for (let at = end, slot = tails + 16; at > start; slot += 16) {
    at -= 8;
    const value = load<f64>(at);
    if (isNumber(value)) {
      const lost = inline.always(roundingError(sum, value, sum + value));
      if (isNumber(lost)) error += lost;
      sum += value;
      count += 1;
    }
    store<f64>(slot, count);
    store<f64>(slot, sum + error, 8);
  }
}

export function sumBoundedWindows(
  state: usize,
  values: usize,
  starts: usize,
  ends: usize,
  result: usize,
  windows: i32,
  minPeriods: f64,
  divides: bool,
): void {
  const tails = state + 32;
  let pivot = load<i32>(state);
  let headRow = load<i32>(state, 4);
  let count = load<f64>(state, 8);
  let sum = load<f64>(state, 16);
  let error: f64 = 0;
  for (let at: usize = 0; at < usize(windows) << 2; at += 4) {
    const start = load<i32>(starts + at);
    const end = load<i32>(ends + at);
    if (start > pivot) {
      pivot = headRow = end;
      inline.always(sumTails(values + (start << 3), values + (end << 3), tails));
      count = sum = error = 0;
    }
    for (; headRow < end; headRow++) {
      const value = load<f64>(values + (headRow << 3));
      if (!isNumber(value)) continue;
      const lost = inline.always(roundingError(sum, value, sum + value));
      if (isNumber(lost)) error += lost;
      sum += value;
      count += 1;
    }
    const tail = tails + ((pivot - start) << 4);
    const total = load<f64>(tail, 8) + (sum + error);
    store<f64>(result + (at << 1), inline.always(finish(total, load<f64>(tail) + count, minPeriods, divides)));
  }
  store<i32>(state, pivot);
  store<i32>(state, headRow, 4);
  store<f64>(state, count, 8);
  store<f64>(state, sum + error, 16);
}

export function findWindowStarts(times: usize, starts: usize, from: i32, first: i32, rows: i32, span: i64): void {
  let bound = times;
  const own = times + ((first - from) << 3);
  for (let k = 0; k < rows; k++) {
    const wanted = load<i64>(own + (k << 3)) + span;
    // How far the bound moves is hard to predict, so four steps are taken without a branch.
    let steps: usize = 0;
    do {
      steps = usize(load<i64>(bound) < wanted) + usize(load<i64>(bound, 8) < wanted);
      steps += usize(load<i64>(bound, 16) < wanted) + usize(load<i64>(bound, 24) < wanted);
      bound += steps << 3;
    } while (steps === 4);
    store<i32>(starts + (k << 2), from + i32((bound - times) >> 3));
  }
}

export function findDrop(times: usize, rows: i32): i32 {
  let drops = i64x2.splat(0);
  let row = 0;
  for (; row + 4 < rows; row += 4) {
    const at = times + (row << 3);
    drops = v128.or(drops, i64x2.gt_s(v128.load(at), v128.load(at, 8)));
    drops = v128.or(drops, i64x2.gt_s(v128.load(at, 16), v128.load(at, 24)));
  }
  if (v128.any_true(drops)) row = 0;
  for (; row + 1 < rows; row++) if (load<i64>(times + (row << 3)) > load<i64>(times + (row << 3), 8)) return row + 1;
  return -1;
}

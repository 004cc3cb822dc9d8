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

export function sumRuns(parts: usize, runs: usize, values: usize, start: i32, rows: i32, first: i32): i32 {
  let group = first - 1;
  let row = 0;
  while (row < rows) {
    const part = parts + (++group << 4);
    let sum = load<f64>(part);
    let error = load<f64>(part, 8);
    for (const end = min(rows, load<i32>(runs + (group << 2), 4) - start); row < end; row++) {
      const value = load<f64>(values + (row << 3));
      error += inline.always(roundingError(sum, value, sum + value));
      sum += value;
    }
    store<f64>(part, sum);
    store<f64>(part, error, 8);
  }
  return group;
}

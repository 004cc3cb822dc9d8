// The twin of `#radixSort` in `src/sort/run-sorter.ts`. A digit and its row move together, as one 64-bit pair.

const WIDTH = 11;
const BUCKETS = 1 << WIDTH;
const PASSES = 3;

function bucketAt(counts: usize, pass: i32, digit: u32): usize {
  return counts + ((pass * BUCKETS + ((digit >>> (pass * WIDTH)) & (BUCKETS - 1))) << 2);
}

function tally(bucket: usize): void {
  store<i32>(bucket, load<i32>(bucket) + 1);
}

function scatter(from: usize, to: usize, counts: usize, pass: i32, rows: i32): void {
  for (let at = counts + pass * BUCKETS * 4, end = at + BUCKETS * 4, place = to; at < end; at += 4) {
    const size = load<i32>(at);
    store<usize>(at, place);
    place += size << 3;
  }
  for (let at = from; at < from + (rows << 3); at += 8) {
    const bucket = inline.always(bucketAt(counts, pass, load<u32>(at)));
    const place = load<usize>(bucket);
    store<i64>(place, load<i64>(at));
    store<usize>(bucket, place + 8);
  }
}

/** `digits` is followed by `order`, and the two are reused as room for pairs. `counts` has room for 3 × 2048 words. */
export function sortDigits(digits: usize, pairs: usize, counts: usize, rows: i32): void {
  const order = digits + (rows << 2);
  const sample = load<u32>(digits);
  memory.fill(counts, 0, PASSES * BUCKETS * 4);
  for (let i = 0; i < rows; i++) {
    const digit = load<u32>(digits + (i << 2));
    store<u32>(pairs + (i << 3), digit);
    store<i32>(pairs + (i << 3), load<i32>(order + (i << 2)), 4);
    inline.always(tally(inline.always(bucketAt(counts, 0, digit))));
    inline.always(tally(inline.always(bucketAt(counts, 1, digit))));
    inline.always(tally(inline.always(bucketAt(counts, 2, digit))));
  }
  let sorted = pairs;
  for (let pass = 0; pass < PASSES; pass++) {
    if (load<i32>(bucketAt(counts, pass, sample)) === rows) continue;
    const other = sorted === pairs ? digits : pairs;
    scatter(sorted, other, counts, pass, rows);
    sorted = other;
  }
  if (sorted !== pairs) memory.copy(pairs, sorted, rows << 3);
  for (let i = 0; i < rows; i++) {
    store<i32>(digits + (i << 2), load<i32>(pairs + (i << 3)));
    store<i32>(order + (i << 2), load<i32>(pairs + (i << 3), 4));
  }
}

// These work on whole columns in a workspace, at the addresses given. `src/select/take-strings.ts` is their caller.

/** Replaces each position by the start of its string, writes the offsets of the result, and returns its size. */
export function measureStrings(offsets: usize, positions: usize, result: usize, rows: i32): f64 {
  let size: i64 = 0;
  store<i32>(result, 0);
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    const row = load<i32>(positions + at);
    // Both offsets in one load, without a branch, so that many cache misses are under way at once.
    const ends = load<i64>(offsets + (usize(row & ~(row >> 31)) << 2));
    size += (i32(ends >> 32) - i32(ends)) & ~(row >> 31);
    store<i32>(positions + at, i32(ends));
    store<i32>(result + at, i32(size), 4);
  }
  return f64(size);
}

/** Copies each string. It may read and write up to 16 bytes past the ends. */
export function copyStrings(source: usize, starts: usize, offsets: usize, target: usize, rows: i32): void {
  let end = load<i32>(offsets);
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    const from = source + load<i32>(starts + at);
    const start = end;
    end = load<i32>(offsets + at, 4);
    v128.store(target + start, v128.load(from));
    for (let done = 16; done < end - start; done += 16) v128.store(target + start + done, v128.load(from + done));
  }
}

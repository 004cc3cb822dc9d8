// These work on whole columns in a workspace, at the addresses given. Their callers are in `src/select`.

export function spanPositions(positions: usize, rows: i32, range: usize): void {
  const end = positions + (rows << 2);
  // The last four lanes may pass the end, where they must find a position again.
  v128.store(end, v128.load32_splat(positions));
  let least = v128.load(positions);
  let greatest = least;
  for (let at = positions; at < end; at += 16) {
    least = i32x4.min_s(least, v128.load(at));
    greatest = i32x4.max_s(greatest, v128.load(at));
  }
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  greatest = i32x4.max_s(greatest, i32x4.shuffle(greatest, greatest, 2, 3, 0, 1));
  store<i32>(range, min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)));
  store<i32>(range, max(i32x4.extract_lane(greatest, 0), i32x4.extract_lane(greatest, 1)), 4);
}

/** A position of -1 reads just before the source, where the caller has put zeros. */
function gather<T>(source: usize, positions: usize, target: usize, rows: i32): void {
  const end = positions + (rows << 2);
  let from = positions;
  let to = target;
  for (; from + 16 <= end; from += 16, to += 4 * sizeof<T>()) {
    store<T>(to, load<T>(source + load<i32>(from) * sizeof<T>()));
    store<T>(to, load<T>(source + load<i32>(from, 4) * sizeof<T>()), sizeof<T>());
    store<T>(to, load<T>(source + load<i32>(from, 8) * sizeof<T>()), 2 * sizeof<T>());
    store<T>(to, load<T>(source + load<i32>(from, 12) * sizeof<T>()), 3 * sizeof<T>());
  }
  for (; from < end; from += 4, to += sizeof<T>()) store<T>(to, load<T>(source + load<i32>(from) * sizeof<T>()));
}

export function gather32(source: usize, positions: usize, target: usize, rows: i32): void {
  gather<i32>(source, positions, target, rows);
}

export function gather64(source: usize, positions: usize, target: usize, rows: i32): void {
  gather<i64>(source, positions, target, rows);
}

export function gatherBits(source: usize, positions: usize, target: usize, rows: i32): void {
  for (let start = 0; start < rows; start += 32) {
    let word = 0;
    for (let i = min(start + 32, rows) - 1; i >= start; i--) {
      const row = load<i32>(positions + (i << 2));
      word = (word << 1) | ((load<i32>(source + ((row >> 5) << 2)) >>> row) & 1);
    }
    store<i32>(target + (start >> 3), word);
  }
}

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

/** Copies the strings whose bit is set to `target + size` on, writes where each ends, and returns the last end. */
export function filterStrings(
  source: usize,
  offsets: usize,
  mask: usize,
  ends: usize,
  target: usize,
  size: i32,
  rows: i32,
): i32 {
  let end = size;
  let next = ends;
  for (let first = 0; first < rows; first += 32) {
    for (let bits = load<u32>(mask + (first >> 3)); bits !== 0; bits &= bits - 1) {
      const at = offsets + ((first + ctz(bits)) << 2);
      const from = source + load<i32>(at);
      const length = load<i32>(at, 4) - load<i32>(at);
      v128.store(target + end, v128.load(from));
      for (let done = 16; done < length; done += 16) v128.store(target + end + done, v128.load(from + done));
      end += length;
      store<i32>(next, end);
      next += 4;
    }
  }
  return end;
}

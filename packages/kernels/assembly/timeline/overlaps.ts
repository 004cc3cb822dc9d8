// Matches probes with the slots of an interval tree, which `src/timeline/overlaps.ts` lays out.

/** The slots just before a probe's limit that are tested and sorted at once. */
const WINDOW = 8;
/** The most matches of one probe that are put in order here. */
const MOST_MATCHES = 256;

function reaches(end: f64, low: f64, touches: bool): i32 {
  return touches ? i32(end >= low) : i32(end > low);
}

// A tree is the addresses of its arrays, at these offsets.
const ENDS = 0;
/** For `matchDisjoint`, zero if the row of each slot is its own number. */
const ROWS = 4;
const BOUNDS = 8;
const LINKS = 12;
/** For each slot, the greatest end in its run so far. */
const FURTHEST = 16;
const SCRATCH = 20;

/** The first slot of a probe's run. */
function floorOf(tree: usize, runs: usize, probe: i32): i32 {
  return runs ? load<i32>(load<usize>(tree, BOUNDS) + (load<i32>(runs + (probe << 2)) << 2)) : 0;
}

/** Whether any slot from `floor` up to `limit` reaches `low`. */
function anyReaches(furthest: usize, floor: i32, limit: i32, low: f64, touches: bool): i32 {
  return inline.always(reaches(load<f64>(furthest + ((limit - 1) << 3)), low, touches)) & i32(limit > floor);
}

/** The last slot through `from` in its run that reaches `low`, or -1. */
function lastReaching(ends: usize, links: usize, from: i32, low: f64, touches: bool): i32 {
  let slot = from;
  while (slot >= 0 && !inline.always(reaches(load<f64>(ends + (slot << 3)), low, touches))) {
    const jump = load<i32>(links + (slot << 3), 4);
    const jumps = jump >= 0 && !inline.always(reaches(load<f64>(ends + (jump << 3)), low, touches));
    slot = jumps ? jump : load<i32>(links + (slot << 3));
  }
  return slot;
}

export function matchDisjoint(tree: usize, lows: usize, _runs: usize, limits: usize, count: i32, touches: bool): void {
  const ends = load<usize>(tree, ENDS);
  const rows = load<usize>(tree, ROWS);
  for (let at: usize = 0; at < usize(count) << 2; at += 4) {
    const slot = load<i32>(limits + at) - 1;
    const hit = inline.always(reaches(load<f64>(ends + (slot << 3)), load<f64>(lows + (at << 1)), touches));
    store<i32>(limits + at, (rows ? load<i32>(rows + (slot << 2)) : slot) | (hit - 1));
  }
}

export function matchLatest(tree: usize, lows: usize, runs: usize, limits: usize, count: i32, touches: bool): void {
  const ends = load<usize>(tree, ENDS);
  for (let probe = 0; probe < count; probe++) {
    const low = load<f64>(lows + (probe << 3));
    const floor = inline.always(floorOf(tree, runs, probe));
    const limit = load<i32>(limits + (probe << 2));
    let row = -1;
    if (inline.always(anyReaches(load<usize>(tree, FURTHEST), floor, limit, low, touches))) {
      const slot = inline.always(lastReaching(ends, load<usize>(tree, LINKS), limit - 1, low, touches));
      row = load<i32>(load<usize>(tree, ROWS) + (slot << 2));
    }
    store<i32>(limits + (probe << 2), row);
  }
}

/** All ones for each of four ends that reaches `low`. */
function reachingLanes(ends: usize, low: v128, touches: bool): v128 {
  const a = v128.load(ends);
  const b = v128.load(ends, 16);
  return touches
    ? i32x4.shuffle(f64x2.ge(a, low), f64x2.ge(b, low), 0, 2, 4, 6)
    : i32x4.shuffle(f64x2.gt(a, low), f64x2.gt(b, low), 0, 2, 4, 6);
}

/** Stores eight unsigned words in order, by a bitonic network: each step pairs the lanes anew and orders the pairs. */
function storeSorted(target: usize, first: v128, second: v128): void {
  let low = i32x4.min_u(first, second);
  let high = i32x4.max_u(first, second);
  let b = i32x4.shuffle(high, high, 1, 0, 3, 2);
  high = i32x4.max_u(low, b);
  low = i32x4.min_u(low, b);
  let a = i32x4.shuffle(low, high, 0, 4, 2, 6);
  b = i32x4.shuffle(low, high, 1, 5, 3, 7);
  low = i32x4.min_u(a, b);
  high = i32x4.max_u(a, b);
  b = i32x4.shuffle(high, high, 3, 2, 1, 0);
  high = i32x4.max_u(low, b);
  low = i32x4.min_u(low, b);
  a = i32x4.shuffle(low, high, 0, 4, 2, 6);
  b = i32x4.shuffle(low, high, 1, 5, 3, 7);
  low = i32x4.min_u(a, b);
  high = i32x4.max_u(a, b);
  a = i32x4.shuffle(low, high, 0, 4, 1, 5);
  b = i32x4.shuffle(low, high, 2, 6, 3, 7);
  low = i32x4.min_u(a, b);
  high = i32x4.max_u(a, b);
  v128.store(target, i32x4.shuffle(low, high, 0, 4, 1, 5));
  v128.store(target, i32x4.shuffle(low, high, 2, 6, 3, 7), 16);
}

/** Stores the rows of a window's slots that match in order, then -1 for each other slot, and counts the former. */
function storeWindow(ends: usize, rows: usize, first: i32, floor: i32, low: f64, touches: bool, target: usize): i32 {
  let a = inline.always(reachingLanes(ends + (first << 3), f64x2.splat(low), touches));
  let b = inline.always(reachingLanes(ends + (first << 3) + 32, f64x2.splat(low), touches));
  if (first < floor) {
    a = v128.and(a, i32x4.ge_s(i32x4(0, 1, 2, 3), i32x4.splat(floor - first)));
    b = v128.and(b, i32x4.ge_s(i32x4(4, 5, 6, 7), i32x4.splat(floor - first)));
  }
  const early = v128.or(v128.load(rows + (first << 2)), v128.not(a));
  const late = v128.or(v128.load(rows + (first << 2), 16), v128.not(b));
  inline.always(storeSorted(target, early, late));
  return popcnt(i16x8.bitmask(i16x8.narrow_i32x4_s(a, b)));
}

/** Merges two sorted windows. Pairing one with the other reversed parts the lower eight from the upper. */
function mergeWindows(target: usize): void {
  const a = v128.load(target);
  const b = v128.load(target, 16);
  const c = i32x4.shuffle(v128.load(target, 48), a, 3, 2, 1, 0);
  const d = i32x4.shuffle(v128.load(target, 32), a, 3, 2, 1, 0);
  inline.always(storeSorted(target, i32x4.min_u(a, c), i32x4.min_u(b, d)));
  inline.always(storeSorted(target + 32, i32x4.max_u(a, c), i32x4.max_u(b, d)));
}

/** Adds the rows of the matching slots from `floor` up to `limit` to `known` others, until there are too many. */
function walkLinks(tree: usize, floor: i32, limit: i32, low: f64, touches: bool, known: i32): i32 {
  let count = known;
  for (let slot = limit - 1; slot >= floor && count <= MOST_MATCHES; slot--) {
    slot = inline.always(lastReaching(load<usize>(tree, ENDS), load<usize>(tree, LINKS), slot, low, touches));
    if (slot >= 0)
      store<i32>(load<usize>(tree, SCRATCH) + (count++ << 2), load<i32>(load<usize>(tree, ROWS) + (slot << 2)));
  }
  return count;
}

/** Copies distinct rows in order: the place of each is the number of those below it. */
function storeByRank(target: usize, found: usize, count: i32): void {
  const end = found + (count << 2);
  v128.store(end, i32x4.splat(i32.MAX_VALUE));
  for (let at = found; at < end; at += 4) {
    const row = v128.load32_splat(at);
    let below = i32x4.splat(0);
    for (let other = found; other < end; other += 16) below = i32x4.sub(below, i32x4.gt_s(row, v128.load(other)));
    below = i32x4.add(below, i32x4.shuffle(below, below, 2, 3, 0, 1));
    store<i32>(target + ((i32x4.extract_lane(below, 0) + i32x4.extract_lane(below, 1)) << 2), load<i32>(at));
  }
}

/** Reads what the probes will need, in a loop that is short enough for the cache misses to overlap. */
function warmWindows(ends: usize, rows: usize, furthest: usize, limits: usize, count: i32, sink: usize): void {
  let seen = 0;
  for (let at: usize = 0; at < usize(count) << 2; at += 4) {
    const first = load<i32>(limits + at) - WINDOW;
    seen ^= load<i32>(ends + (first << 3)) ^ load<i32>(ends + (first << 3), 60);
    seen ^= load<i32>(rows + (first << 2)) ^ load<i32>(rows + (first << 2), 28);
    seen ^= load<i32>(furthest + ((first - 1) << 3));
  }
  store<i32>(sink, seen);
}

export function matchOverlaps(
  tree: usize,
  lows: usize,
  runs: usize,
  limits: usize,
  count: i32,
  touches: bool,
  fewest: i32,
  found: usize,
): i32 {
  const ends = load<usize>(tree, ENDS);
  const rows = load<usize>(tree, ROWS);
  const furthest = load<usize>(tree, FURTHEST);
  const scratch = load<usize>(tree, SCRATCH);
  warmWindows(ends, rows, furthest, limits, count, scratch);
  let size = load<i32>(limits - 4);
  for (let probe = 0; probe < count; probe++) {
    const low = load<f64>(lows + (probe << 3));
    const floor = inline.always(floorOf(tree, runs, probe));
    const first = load<i32>(limits + (probe << 2)) - WINDOW;
    const target = found + (size << 2);
    let matches = inline.always(storeWindow(ends, rows, first, floor, low, touches, target));
    if (inline.always(anyReaches(furthest, floor, first, low, touches))) {
      matches += inline.always(storeWindow(ends, rows, first - WINDOW, floor, low, touches, target + 32));
      inline.always(mergeWindows(target));
      if (inline.always(anyReaches(furthest, floor, first - WINDOW, low, touches))) {
        for (let at: usize = 0; at < 64; at += 16) v128.store(scratch + at, v128.load(target + at));
        matches = walkLinks(tree, floor, first - WINDOW, low, touches, matches);
        if (matches > MOST_MATCHES) return -1;
        storeByRank(target, scratch, matches);
      }
    }
    // The -1 after no matches is the pair of a probe that is kept without one.
    size += matches | (fewest & i32(matches === 0));
    store<i32>(limits + (probe << 2), size);
  }
  return size;
}

export function listPairs(
  offsets: usize,
  rows: usize,
  places: usize,
  count: i32,
  first: i32,
  left: usize,
  right: usize,
): i32 {
  let size: usize = 0;
  for (let probe = 0; probe < count; probe++) {
    const ends = load<i64>(offsets + (load<i32>(places + (probe << 2)) << 2));
    const from = rows + (i32(ends) << 2);
    const length: usize = (i32(ends >> 32) - i32(ends)) << 2;
    const probes = i32x4.splat(first + probe);
    let done: usize = 0;
    do {
      v128.store(left + size + done, probes);
      v128.store(left + size + done, probes, 16);
      v128.store(right + size + done, v128.load(from + done));
      v128.store(right + size + done, v128.load(from + done, 16), 16);
      done += 32;
    } while (done < length);
    size += length;
  }
  return i32(size >> 2);
}

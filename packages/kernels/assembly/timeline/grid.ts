// Searches of sorted doubles through a uniform grid. Each step is a loop of its own over a block, without a branch
// that depends on the data, so that many cache misses are under way at once.

/** Adding this to a whole double below 2^32 leaves it in the low word. */
const TO_LOW_WORD: f64 = 4503599627370496;

export function locateCells(points: usize, cells: usize, rows: i32, origin: f64, scale: f64, last: f64): void {
  const origins = f64x2.splat(origin);
  const scales = f64x2.splat(scale);
  const lasts = f64x2.splat(last);
  const zeros = f64x2.splat(0);
  const lowering = f64x2.splat(TO_LOW_WORD);
  for (let at: usize = 0; at < usize(rows) << 2; at += 8) {
    const position = f64x2.mul(f64x2.sub(v128.load(points + (at << 1)), origins), scales);
    // With the zeros first, NaN gives zero.
    const cell = f64x2.add(f64x2.floor(f64x2.pmin(f64x2.pmax(zeros, position), lasts)), lowering);
    v128.store64_lane(cells + at, i32x4.shuffle(cell, cell, 0, 2, 0, 2), 0);
  }
}

export function locateInRuns(points: usize, cells: usize, rows: i32, runs: usize, grids: usize): void {
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    const grid = grids + (load<i32>(runs + at) << 5);
    const position = f64x2.splat((load<f64>(points + (at << 1)) - load<f64>(grid)) * load<f64>(grid, 8));
    const cell = f64x2.floor(f64x2.pmin(f64x2.pmax(f64x2.splat(0), position), v128.load64_splat(grid, 16)));
    store<i32>(cells + at, i32(reinterpret<i64>(f64x2.extract_lane(cell, 0) + load<f64>(grid, 24) + TO_LOW_WORD)));
  }
}

/** The place of a point among the values from `from` up to `to`. */
function bisect(values: usize, from: u32, to: u32, point: f64, inclusive: bool): u32 {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high) >> 1;
    const value = load<f64>(values + (middle << 3));
    if (inclusive ? value <= point : value < point) low = middle + 1;
    else high = middle;
  }
  return low;
}

function searchCellsOnSide(
  values: usize,
  spans: usize,
  points: usize,
  places: usize,
  rows: i32,
  inclusive: bool,
): void {
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    const point = v128.load64_splat(points + (at << 1));
    const low = load<u32>(spans + (at << 1));
    const high = load<u32>(spans + (at << 1), 4);
    // Few cells hold more than four values. Those places are tested without asking, and any past the cell are undone.
    const a = v128.load(values + (low << 3));
    const b = v128.load(values + (low << 3), 16);
    const early = inclusive ? f64x2.le(a, point) : f64x2.lt(a, point);
    const late = inclusive ? f64x2.le(b, point) : f64x2.lt(b, point);
    const passed = ctz(~i32x4.bitmask(i32x4.shuffle(early, late, 0, 2, 4, 6)));
    let place = min(low + passed, high);
    if (passed === 4) place = inline.always(bisect(values, place, high, f64x2.extract_lane(point, 0), inclusive));
    store<u32>(places + at, place);
  }
}

export function searchCells(
  values: usize,
  firsts: usize,
  points: usize,
  cells: usize,
  spans: usize,
  rows: i32,
  inclusive: bool,
): void {
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    store<u64>(spans + (at << 1), load<u64>(firsts + (load<u32>(cells + at) << 2)));
  }
  if (inclusive) inline.always(searchCellsOnSide(values, spans, points, cells, rows, true));
  else inline.always(searchCellsOnSide(values, spans, points, cells, rows, false));
}

export function placesToBins(points: usize, places: usize, rows: i32, bins: u32, lowest: f64): void {
  for (let at: usize = 0; at < usize(rows) << 2; at += 4) {
    const bin = load<u32>(places + at) - 1;
    store<i32>(places + at, bin < bins ? bin : i32(load<f64>(points + (at << 1)) === lowest) - 1);
  }
}

export function keepWantedCells(wanted: usize, cells: usize, rows: i32, start: i32): i32 {
  let kept = 0;
  for (let row = 0; row < rows; row++) {
    const cell = load<i32>(cells + (row << 2));
    if (cell >= 0 && load<u8>(wanted + cell) !== 0) store<i32>(cells + (kept++ << 2), start + row);
  }
  return kept;
}

// Builds the slots of an interval tree, over whole columns in a workspace.

/** Beyond this many pairs that share a cell, for each row, sorting the cells by insertion would cost too much. */
const MOST_CROWDED = 16;

export function sortByCells(values: usize, cells: usize, sizes: usize, order: usize, sorted: usize, rows: i32): bool {
  const end = usize(rows) << 2;
  let crowding: i64 = 0;
  for (let at: usize = 0, place = 0; at < end; at += 4) {
    const size = load<i32>(sizes + at);
    store<i32>(sizes + at, place);
    place += size;
    crowding += i64(size) * size;
  }
  if (crowding > i64(rows) * MOST_CROWDED) return false;
  for (let row = 0; row < rows; row++) {
    const next = sizes + (load<i32>(cells + (row << 2)) << 2);
    const place = load<i32>(next);
    store<i32>(next, place + 1);
    store<i32>(order + (place << 2), row);
    store<f64>(sorted + (place << 3), load<f64>(values + (row << 3)));
  }
  for (let at: usize = 4; at < end; at += 4) {
    const value = load<f64>(sorted + (at << 1));
    const row = load<i32>(order + at);
    let to = at;
    for (; to > 0 && load<f64>(sorted + (to << 1) - 8) > value; to -= 4) {
      store<f64>(sorted + (to << 1), load<f64>(sorted + (to << 1) - 8));
      store<i32>(order + to, load<i32>(order + to - 4));
    }
    store<f64>(sorted + (to << 1), value);
    store<i32>(order + to, row);
  }
  return true;
}

function linkRun(ends: usize, links: usize, strides: usize, floor: i32, limit: i32): void {
  for (let slot = floor; slot < limit; slot++) {
    const end = load<f64>(ends + (slot << 3));
    let link = slot > floor ? slot - 1 : -1;
    while (link >= 0 && load<f64>(ends + (link << 3)) <= end) link = load<i32>(links + (link << 3));
    let jump = link;
    let stride = i32(link >= 0);
    const next = link < 0 ? -1 : load<i32>(links + (link << 3), 4);
    if (next >= 0 && load<i32>(strides + (link << 2)) === load<i32>(strides + (next << 2))) {
      jump = load<i32>(links + (next << 3), 4);
      stride = 2 * load<i32>(strides + (link << 2)) + 1;
    }
    store<i32>(links + (slot << 3), link);
    store<i32>(links + (slot << 3), jump, 4);
    store<i32>(strides + (slot << 2), stride);
  }
}

export function linkSlots(ends: usize, links: usize, strides: usize, bounds: usize, runs: i32): void {
  for (let at = bounds; at < bounds + (runs << 2); at += 4)
    linkRun(ends, links, strides, load<i32>(at), load<i32>(at, 4));
}

export function findFurthest(ends: usize, furthest: usize, bounds: usize, runs: i32): void {
  for (let run = bounds; run < bounds + (runs << 2); run += 4) {
    const end = load<usize>(run, 4) << 3;
    let greatest = f64x2.splat(-Infinity);
    for (let at = load<usize>(run) << 3; at < end; at += 8) {
      greatest = f64x2.pmax(greatest, v128.load64_splat(ends + at));
      v128.store64_lane(furthest + at, greatest, 0);
    }
  }
}

// Puts rows in an order that goes region by region. `src/block/dealer.ts` says why.

export function countRegions(cells: usize, sizes: usize, rows: i32, shift: i32): void {
  for (let at = cells; at < cells + (rows << 2); at += 4) {
    const region = (load<i32>(at) + 1) >> shift;
    store<i32>(at, region);
    store<i32>(sizes + (region << 2), load<i32>(sizes + (region << 2)) + 1);
  }
}

export function regionsToPlaces(regions: usize, sizes: usize, count: i32, rows: i32): void {
  for (let at = sizes, place = 0; at < sizes + (count << 2); at += 4) {
    const size = load<i32>(at);
    store<i32>(at, place);
    place += size;
  }
  for (let at = regions; at < regions + (rows << 2); at += 4) {
    const next = sizes + (load<i32>(at) << 2);
    const place = load<i32>(next);
    store<i32>(at, place);
    store<i32>(next, place + 1);
  }
}

function scatter<T>(source: usize, places: usize, target: usize, rows: i32): void {
  for (let i = 0; i < rows; i++) {
    store<T>(target + load<i32>(places + (i << 2)) * sizeof<T>(), load<T>(source + i * sizeof<T>()));
  }
}

export function scatter32(source: usize, places: usize, target: usize, rows: i32): void {
  scatter<i32>(source, places, target, rows);
}

export function scatter64(source: usize, places: usize, target: usize, rows: i32): void {
  scatter<i64>(source, places, target, rows);
}

/** Reads a word of each cache line, in order, so that the processor fetches ahead. The result keeps the loop alive. */
export function warm(from: usize, to: usize): i32 {
  let seen = 0;
  for (let at = from; at < to; at += 64) seen ^= load<i32>(at);
  return seen;
}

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

function isBeforeCut(time: i64, cut: i64, inclusive: bool): i32 {
  return i32(time < cut) | (i32(time === cut) & i32(inclusive));
}

export function placeCuts(
  times: usize,
  cuts: usize,
  places: usize,
  start: i32,
  rows: i32,
  from: i32,
  count: i32,
  inclusive: bool,
): i32 {
  const last = load<i64>(times + ((rows - 1) << 3));
  for (let next = from; next < count; next++) {
    const cut = load<i64>(cuts + (next << 3));
    if (inline.always(isBeforeCut(last, cut, inclusive))) return next;
    let low = 0;
    for (let size = rows; size > 1; size -= size >> 1) {
      const time = load<i64>(times + ((low + (size >> 1) - 1) << 3));
      low += (size >> 1) & -inline.always(isBeforeCut(time, cut, inclusive));
    }
    store<i32>(places + (next << 2), start + low);
  }
  return count;
}

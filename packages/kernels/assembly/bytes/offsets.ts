/** Whether one of `count` 32-bit integers is less than the one before it. */
export function descends32(values: usize, count: i32): bool {
  const last = values + ((count - 1) << 2);
  let found = i32x4.splat(0);
  let at = values;
  for (; at + 16 <= last; at += 16) found = v128.or(found, i32x4.lt_s(v128.load(at, 4), v128.load(at)));
  for (; at < last; at += 4) if (load<i32>(at, 4) < load<i32>(at)) return true;
  return v128.any_true(found);
}

/** Whether one of `count` 64-bit integers is less than the one before it. */
export function descends64(values: usize, count: i32): bool {
  const last = values + ((count - 1) << 3);
  let found = i64x2.splat(0);
  let at = values;
  for (; at + 16 <= last; at += 16) found = v128.or(found, i64x2.lt_s(v128.load(at, 8), v128.load(at)));
  return v128.any_true(found) || (at < last && load<i64>(at, 8) < load<i64>(at));
}

/** Adds `shift` to `count` integers, which are 64 bits `wide` or 32, and leaves the low words at the same address. */
export function shiftOffsets(values: usize, count: i32, wide: bool, shift: i32): void {
  for (let at: usize = 0; at < usize(count) << 2; at += 16) {
    const from = values + (at << 1);
    const words = wide ? i32x4.shuffle(v128.load(from), v128.load(from, 16), 0, 2, 4, 6) : v128.load(values + at);
    v128.store(values + at, i32x4.add(words, i32x4.splat(shift)));
  }
}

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
  for (let at = values; at < last; at += 8) if (load<i64>(at, 8) < load<i64>(at)) return true;
  return false;
}

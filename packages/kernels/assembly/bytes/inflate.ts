// Both decoders copy 16 bytes at a time, and so read and write a little past their ends, into padding.

function copyForward(to: usize, from: usize, size: usize): void {
  v128.store(to, v128.load(from));
  for (let k: usize = 16; k < size; k += 16) v128.store(to + k, v128.load(from + k));
}

/** Copies `size` bytes from `distance` before `to`, which repeats them if the two runs overlap. */
function repeat(to: usize, distance: usize, size: usize): void {
  const from = to - distance;
  if (distance >= 8) {
    store<u64>(to, load<u64>(from));
    for (let k: usize = 8; k < size; k += 8) store<u64>(to + k, load<u64>(from + k));
  } else if (distance === 1) {
    const bytes = v128.load8_splat(from);
    for (let k: usize = 0; k < size; k += 16) v128.store(to + k, bytes);
  } else for (let k: usize = 0; k < size; k++) store<u8>(to + k, load<u8>(from + k));
}

/** Decodes an LZ4 block to `start`; its matches may reach back to `base`. Returns its end, or -1 if it is damaged. */
export function inflateLz4(source: usize, sourceEnd: usize, base: usize, start: usize, targetEnd: usize): i32 {
  let from = source;
  let to = start;
  while (from < sourceEnd) {
    // A column is mostly short sequences: a literal byte or two, then the rest of an earlier value. Writing both at once
    // lets the processor hand that value straight to the next, where two overlapping writes would make it wait.
    // A sequence writes more than it reads, so one limit guards both.
    const stop = i32(to + min(sourceEnd - from, targetEnd - to)) - 17;
    while (i32(to) < stop) {
      const short: usize = load<u8>(from);
      const literals = short >> 4;
      const whole = literals + (short & 15) + 4;
      const back: usize = load<u16>(from + literals, 1);
      if ((i32(usize(16) - whole) | i32(back - whole) | i32(to - base - back)) < 0) break;
      const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
      const literal = i8x16.lt_s(lanes, i8x16.splat(i8(literals)));
      v128.store(to, v128.bitselect(v128.load(from, 1), v128.load(to - back), literal));
      from += literals + 3;
      to += whole;
    }
    const token: usize = load<u8>(from++);
    let size = token >> 4;
    if (size === 15) {
      for (let more: usize = 255; more === 255 && from < sourceEnd && size <= targetEnd; size += more)
        more = load<u8>(from++);
    }
    if (from + size > sourceEnd || to + size > targetEnd) return -1;
    inline.always(copyForward(to, from, size));
    from += size;
    to += size;
    if (from + 2 > sourceEnd) return from === sourceEnd ? i32(to) : -1;

    const distance: usize = load<u16>(from);
    from += 2;
    size = token & 15;
    if (size === 15) {
      for (let more: usize = 255; more === 255 && from < sourceEnd && size <= targetEnd; size += more)
        more = load<u8>(from++);
    }
    size += 4;
    if (distance - 1 >= to - base || to + size > targetEnd) return -1;
    inline.always(repeat(to, distance, size));
    to += size;
  }
  return -1;
}

/** Decodes Snappy data to `base`. Returns its end, or -1 if it is damaged. */
export function inflateSnappy(source: usize, sourceEnd: usize, base: usize, targetEnd: usize): i32 {
  let from = source;
  let to = base;
  // The length comes first, in 7 bits a byte.
  while (from < sourceEnd && load<u8>(from) >= 0x80) from++;
  for (from++; from < sourceEnd; ) {
    const tag: u32 = load<u8>(from++);
    const next = load<u32>(from);
    const kind = tag & 3;
    let size: usize = (tag >> 2) + 1;
    if (kind === 0) {
      if (size > 60) {
        const width = u32(size) - 60;
        from += width;
        size = min(next & (u32.MAX_VALUE >> (32 - 8 * width)), u32(targetEnd)) + 1;
      }
      if (from + size > sourceEnd || to + size > targetEnd) return -1;
      inline.always(copyForward(to, from, size));
      from += size;
    } else {
      const distance: usize = kind === 1 ? ((tag >> 5) << 8) | (next & 0xff) : kind === 2 ? next & 0xffff : next;
      if (kind === 1) size = ((tag >> 2) & 7) + 4;
      from += kind === 3 ? 4 : kind;
      if (distance - 1 >= to - base || to + size > targetEnd) return -1;
      inline.always(repeat(to, distance, size));
    }
    to += size;
  }
  return from === sourceEnd ? i32(to) : -1;
}

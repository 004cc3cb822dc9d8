/** Reads Parquet's runs of repeated and bit-packed integers, and returns whether they held `count` of them. */
export function unpackRuns(source: usize, sourceEnd: usize, width: i32, target: usize, count: i32): bool {
  const mask = (u64(1) << width) - 1;
  const targetEnd = target + (count << 2);
  let from = source;
  for (let to = target; to < targetEnd; ) {
    let header: u64 = 0;
    for (let shift: u64 = 0, more = true; more; shift += 7) {
      if (from >= sourceEnd || shift > 28) return false;
      header |= u64(load<u8>(from) & 0x7f) << shift;
      more = load<u8>(from++) >= 0x80;
    }
    const packed = (header & 1) !== 0;
    const length = min<u64>((header >> 1) << (packed ? 3 : 0), (targetEnd - to) >> 2);
    const size = ((packed ? length : 1) * width + 7) >> 3;
    if (size > u64(sourceEnd - from)) return false;
    // A repeated value is read again and again from the same bit.
    const step = u64(packed ? width : 0);
    const stop = to + (usize(length) << 2);
    for (let bit = u64(from) << 3; to < stop; to += 4, bit += step) {
      store<u32>(to, u32((load<u64>(usize(bit >> 3)) >> (bit & 7)) & mask));
    }
    from += usize(size);
  }
  return true;
}

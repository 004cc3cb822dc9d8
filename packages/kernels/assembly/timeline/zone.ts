/** Ticks within this of zero can be shifted and floored without overflow. */
const SAFE: i64 = i64(0x7ffe0000) << 32;

export function shiftInZone(
  ticks: usize,
  others: usize,
  rows: i32,
  codes: usize,
  buckets: u32,
  shifts: usize,
  bucketTicks: i64,
  firstBucket: i32,
  floorTo: i64,
): i32 {
  const toBucket = 1 / f64(bucketTicks);
  // Neighbouring rows mostly share a bucket and a floor, so the last of each is kept at hand.
  let from: i64 = 0;
  let length: u64 = 0;
  let shift: i64 = 0;
  let floored: i64 = 0;
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const value = load<i64>(ticks + (row << 3));
    if (u64(value - from) >= length) {
      // This double only picks a bucket, and the table has a margin for its rounding.
      const bucket = i64(floor(f64(value) * toBucket));
      const known = u64(bucket - firstBucket) < buckets && value < SAFE && value > -SAFE;
      const code = known ? u32(load<u8>(codes + usize(bucket - firstBucket))) : 0;
      if (code === 0) {
        store<i32>(others + (count++ << 2), row);
        continue;
      }
      from = bucket * bucketTicks;
      length = bucketTicks;
      shift = load<i64>(shifts + (code << 3));
    }
    const wall = value + shift;
    if (floorTo !== 0 && u64(wall - floored) >= u64(floorTo)) {
      const rest = wall % floorTo;
      floored = wall - rest - ((rest >> 63) & floorTo);
    }
    store<i64>(ticks + (row << 3), floorTo === 0 ? wall : floored - shift);
  }
  return count;
}

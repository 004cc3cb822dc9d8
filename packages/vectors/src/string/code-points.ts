// Positions in text count characters (code points), as pandas' do, while the bytes are never decoded.

function startsCharacter(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}

/** The number of characters in the bytes from `start` up to `end`. */
export function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (startsCharacter(bytes[at])) count++;
  return count;
}

/** The byte at which character `position` starts, held within the row. A negative position counts from the end. */
export function characterStart(bytes: Uint8Array, start: number, end: number, position: number): number {
  let at = position < 0 ? end : start;
  for (let left = position; left > 0 && at < end; ) if (++at === end || startsCharacter(bytes[at])) left--;
  for (let left = position; left < 0 && at > start; ) if (startsCharacter(bytes[--at])) left++;
  return at;
}

/** Whether `needle` stands at byte `at`, wholly between `start` and `end`. */
export function bytesAt(bytes: Uint8Array, at: number, needle: Uint8Array, start: number, end: number): boolean {
  if (at < start || at + needle.length > end) return false;
  for (let k = 0; k < needle.length; k++) if (bytes[at + k] !== needle[k]) return false;
  return true;
}

/** The first byte (the last, if `fromEnd`) at which `needle` stands between `start` and `end`, or -1. */
export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, fromEnd = false): number {
  const last = end - needle.length;
  for (let k = 0; k <= last - start; k++) {
    const at = fromEnd ? last - k : start + k;
    if (bytesAt(bytes, at, needle, start, end)) return at;
  }
  return -1;
}

import { allocateToFill } from '../allocate.ts';
import { type ByteStrings, classOf, type NumericArray, viewAs } from '../arrays.ts';
import { moveOffsets } from '../bytes/offsets.ts';
import { checkStringBytes } from './bytes.ts';

/** One or more arrays of one class, end to end. */
export function concatValues<A extends NumericArray>(parts: readonly A[]): A {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const result = allocateToFill(classOf(parts[0]), length);
  const bytes = viewAs(Uint8Array, result);
  let at = 0;
  for (const part of parts) {
    bytes.set(viewAs(Uint8Array, part), at);
    at += part.byteLength;
  }
  return result;
}

/** String columns end to end. */
export function concatStrings(parts: readonly ByteStrings[]): ByteStrings {
  const texts = parts.map(({ offsets, bytes }) => bytes.subarray(offsets[0], offsets[offsets.length - 1]));
  const bytes = allocateToFill(Uint8Array, checkStringBytes(texts.reduce((sum, text) => sum + text.length, 0)));
  const offsets = allocateToFill(
    Int32Array,
    parts.reduce((sum, part) => sum + part.offsets.length - 1, 1),
  );
  let row = 0;
  offsets[0] = 0;
  for (const [p, { offsets: source }] of parts.entries()) {
    bytes.set(texts[p], offsets[row]);
    moveOffsets(source, offsets[row], offsets.subarray(row));
    row += source.length - 1;
  }
  return { offsets, bytes };
}

import { allocateToFill } from '../allocate.ts';
import { classOf, type NumericArray, viewAs, wordsOf } from '../arrays.ts';
import { allocateWords, asValidity, Bitmap, type Validity } from '../bitmap/bitmap.ts';
import { forEachBlock } from '../block/for-each-block.ts';
import { gatherInWorkspace } from './gather-in-workspace.ts';

// In all of these, a position of -1 gives a blank slot, which `takeValidity` marks as missing.

/** The values at `positions`. They move as raw bits, so each loop sees one kind of array. */
export function takeValues<A extends NumericArray>(values: A, positions: Int32Array): A {
  const result = allocateToFill(classOf(values), positions.length);
  const width = values.BYTES_PER_ELEMENT;
  if (width >= 4 && gatherInWorkspace(width === 8 ? 'gather64' : 'gather32', values, positions, result)) return result;
  if (width === 8) take64(viewAs(BigInt64Array, values), positions, viewAs(BigInt64Array, result));
  else if (width === 4) take32(wordsOf(values), positions, wordsOf(result));
  else if (width === 2) take16(viewAs(Uint16Array, values), positions, viewAs(Uint16Array, result));
  else take8(viewAs(Uint8Array, values), positions, viewAs(Uint8Array, result));
  return result;
}

function take64(source: BigInt64Array, positions: Int32Array, target: BigInt64Array): void {
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    target[i] = row < 0 ? 0n : source[row];
  }
}

function take32(source: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let i = 0; i < positions.length; i++) target[i] = positions[i] < 0 ? 0 : source[positions[i]];
}

function take16(source: Uint16Array, positions: Int32Array, target: Uint16Array): void {
  for (let i = 0; i < positions.length; i++) target[i] = positions[i] < 0 ? 0 : source[positions[i]];
}

function take8(source: Uint8Array, positions: Int32Array, target: Uint8Array): void {
  for (let i = 0; i < positions.length; i++) target[i] = positions[i] < 0 ? 0 : source[positions[i]];
}

/** The bits at `positions`. */
export function takeBits(bits: Bitmap, positions: Int32Array): Bitmap {
  // Aligning the words costs a pass over all of them, which a few rows do not repay.
  if (positions.length < bits.length / 256)
    return Bitmap.from(positions.length, (i) => positions[i] >= 0 && bits.get(positions[i]));
  const [source, result] = [bits.words, allocateWords(positions.length)];
  if (!gatherInWorkspace('gatherBits', source, positions, result)) {
    for (let w = 0; w < result.length; w++) result[w] = gatherWord(source, positions, w << 5);
  }
  return Bitmap.fromWords(result, positions.length);
}

function gatherWord(source: Int32Array, positions: Int32Array, start: number): number {
  const end = Math.min(start + 32, positions.length);
  let word = 0;
  for (let i = start; i < end; i++) {
    const row = positions[i];
    if (row >= 0) word |= ((source[row >> 5] >> row) & 1) << i;
  }
  return word;
}

/** The validity of the rows at `positions`. */
export function takeValidity(validity: Validity, positions: Int32Array): Validity {
  if (validity !== null) return asValidity(takeBits(validity, positions));
  const present = allocateWords(positions.length);
  forEachBlock('words', [positions], { length: positions.length, validity: null }, ({ kernels, out }, rows, start) => {
    kernels.nonNegativeInt32(rows);
    present.set(out.words.subarray(0, (rows + 31) >>> 5), start >>> 5);
  });
  return asValidity(Bitmap.fromWords(present, positions.length));
}

/** Whether every position lies from `min` through `max`. */
export function positionsWithin(positions: Int32Array, min: number, max: number): boolean {
  let within = true;
  forEachBlock('words', [positions], { length: positions.length, validity: null }, ({ kernels }, rows) => {
    within &&= Boolean(kernels.withinInt32(rows, min, max));
  });
  return within;
}

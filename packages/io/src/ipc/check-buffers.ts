import { dataViewOf, firstDescent, isSet, ParseError, toFloat64, validWords } from '@spanframe/kernels';
import { validityOfData } from '@spanframe/vectors';
import type { Data, Union } from 'apache-arrow';
import { VIEW_BYTES } from './layout.ts';

const LONGEST_INLINE_VIEW = 12;

/** Refuses offsets that go backwards or past `limit`. */
export function checkOffsets(offsets: Int32Array | BigInt64Array, limit: number): void {
  const last = offsets.length - 1;
  const descent = firstDescent(offsets);
  const row = descent < 0 && offsets[last] > limit ? last : descent;
  if (row >= 0) throw new ParseError(`the offset of row ${row} is out of order or points outside the data.`);
}

/** Refuses a view that points outside its buffers. Returns the size of all the values, which may share bytes. */
export function checkViews(data: Data): number {
  const [views, valid] = [dataViewOf(data.values), validWords(validityOfData(data))];
  let total = 0;
  for (let row = 0, at = 0; row < data.length; row++, at += VIEW_BYTES) {
    if (!isSet(valid, row)) continue;
    const size = views.getUint32(at, true);
    if (size <= LONGEST_INLINE_VIEW) continue;
    const room = data.variadicBuffers[views.getInt32(at + 8, true)]?.length ?? 0;
    if (views.getUint32(at + 12, true) + size > room) throw new ParseError(`row ${row} points outside the data.`);
    total += size;
  }
  return total;
}

/** Refuses a dictionary index that has no value. One under a missing row may be anything. */
export function checkIndices(data: Data, size: number): void {
  const valid = validWords(validityOfData(data));
  const BLOCK = 4096;
  for (let first = 0; first < data.length; first += BLOCK) {
    const indices = toFloat64(data.values.subarray(first, first + BLOCK));
    for (let k = 0; k < indices.length; k++) {
      if ((indices[k] >= 0 && indices[k] < size) || !isSet(valid, first + k)) continue;
      throw new ParseError(`row ${first + k} has dictionary index ${indices[k]}, but there are ${size} values.`);
    }
  }
}

/** Refuses a row of a union that points at no value. */
export function checkUnion({ type, length, typeIds, valueOffsets, children }: Data<Union>): void {
  for (let row = 0; row < length; row++) {
    const child = children[type.typeIdToChildIndex[typeIds[row]]];
    const place = valueOffsets ? valueOffsets[row] : row;
    if (!(place >= 0 && place < child?.length)) throw new ParseError(`row ${row} of the union points at no value.`);
  }
}

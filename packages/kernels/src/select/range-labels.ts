import { allocateToFill } from '../allocate.ts';
import { forEachBlock } from '../block/for-each-block.ts';
import { Selection } from './filter.ts';

/** `start + step × row` for the rows of a list or a mask: the labels of a range, without building the range. */
export function rangeLabels(rows: Int32Array | Selection, start: bigint, step: bigint): BigInt64Array {
  const masked = rows instanceof Selection;
  const result = allocateToFill(BigInt64Array, masked ? rows.mask.count : rows.length);
  const blocks = masked ? { length: rows.mask.length, validity: rows.mask } : { length: rows.length, validity: null };
  let size = 0;
  forEachBlock('words', masked ? [] : [rows], blocks, ({ kernels, out }, count, first) => {
    if (!masked) kernels.scaleInt32(count, start, step);
    const kept = masked ? kernels.enumerate64(count, start + step * BigInt(first), step) : count;
    result.set(out.ints.subarray(0, kept), size);
    size += kept;
  });
  return result;
}

import { allocateToFill } from '../allocate.ts';
import { classOf, type NumericArray, viewAs } from '../arrays.ts';
import { allocateWords, asValidity, Bitmap, popcount, type Validity } from '../bitmap/bitmap.ts';
import { forEachBlock } from '../block/for-each-block.ts';
import { takeValues } from './take.ts';

/** A mask prepared once, to be applied to any number of columns. */
export class Selection {
  /** A bit for each row to keep. */
  readonly mask: Bitmap;
  #positions: Int32Array | undefined;

  /** Selects the rows whose bit is set. */
  constructor(mask: Bitmap) {
    this.mask = mask;
  }

  /** The rows to keep, worked out on first use. */
  get positions(): Int32Array {
    this.#positions ??= this.mask.positions();
    return this.#positions;
  }
}

/** The selected values. */
export function filterValues<A extends NumericArray>(values: A, selection: Selection): A {
  const { mask } = selection;
  // Copying every block through the scratch memory pays only when a fair share of it is kept.
  if (values.BYTES_PER_ELEMENT < 8 || mask.count < mask.length / 8) return takeValues(values, selection.positions);
  const result = allocateToFill(classOf(values), mask.count);
  const target = viewAs(BigInt64Array, result);
  const rows = { length: mask.length, validity: mask };
  let size = 0;
  forEachBlock('ints', [viewAs(BigInt64Array, values)], rows, ({ kernels, out }, blockRows) => {
    const kept = kernels.compress64(blockRows);
    target.set(out.ints.subarray(0, kept), size);
    size += kept;
  });
  return result;
}

/** The selected bits. Only the cleared ones are visited, since a validity bitmap has few. */
export function filterBits({ words }: Bitmap, { mask }: Selection): Bitmap {
  const keep = mask.words;
  const result = allocateWords(mask.count).fill(-1);
  let size = 0;
  for (let w = 0; w < keep.length; w++) {
    for (let cleared = keep[w] & ~words[w]; cleared !== 0; cleared &= cleared - 1) {
      const row = size + popcount(keep[w] & ((cleared & -cleared) - 1));
      result[row >>> 5] &= ~(1 << row);
    }
    size += popcount(keep[w]);
  }
  return Bitmap.fromWords(result, mask.count);
}

/** The validity of the selected rows. */
export function filterValidity(validity: Validity, selection: Selection): Validity {
  return validity && asValidity(filterBits(validity, selection));
}

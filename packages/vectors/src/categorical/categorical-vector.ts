import { asValidity, Bitmap } from '@spanframe/kernels';
import type { ReadOptions, TextOptions, Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { Scalar } from '../dtype/tags.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import type { CategoricalDtype } from './categorical-dtype.ts';

/** A column of codes into a list of categories: an Arrow dictionary. */
export class CategoricalVector extends WrappedVector<'category', NumericVector<'int32'>, CategoricalDtype> {
  /** Wraps codes that are known to be in range, with -1 for missing. */
  static encode(dtype: CategoricalDtype, codes: Int32Array): CategoricalVector {
    const validity = asValidity(Bitmap.from(codes.length, (row) => codes[row] >= 0));
    return new CategoricalVector(dtype, new NumericVector(numericDtype('int32'), codes, validity));
  }

  /** The distinct values allowed. */
  get categories(): Vector {
    return this.dtype.categories as Vector;
  }

  /** Whether the order of the categories means something. */
  get ordered(): boolean {
    return this.dtype.ordered;
  }

  /** The position of each value among the categories, or -1 if it is missing. */
  get codes(): Int32Array {
    return (this.storage.data as Int32Array).map((code, row) => (this.isValid(row) ? code : -1));
  }

  /** The category of a present row. */
  valueAt(row: number, options?: ReadOptions): Scalar {
    return this.categories.valueAt(this.storage.data[row] as number, options) as Scalar;
  }

  /** The plain values. */
  override decoded(): Vector {
    return this.categories.gather(this.codes);
  }

  /** The text of the plain values. */
  override toText(options?: TextOptions): (string | null)[] {
    return this.decoded().toText(options);
  }
}

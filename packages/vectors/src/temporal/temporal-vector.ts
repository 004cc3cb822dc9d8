import { toInt64 } from '@spanframe/kernels';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { TemporalTag } from './tags.ts';
import type { TemporalDtype } from './temporal-dtype.ts';

/** A column of times of any kind: integers, and a dtype that says what they count. */
export abstract class TemporalVector<
  T extends TemporalTag = TemporalTag,
  D extends TemporalDtype<T> = TemporalDtype<T>,
> extends WrappedVector<T, NumericVector<'int32' | 'int64'>, D> {
  /** The stored integers, which must not be changed. A missing row may hold anything. */
  get ticks(): BigInt64Array {
    return toInt64(this.storage.data);
  }
}

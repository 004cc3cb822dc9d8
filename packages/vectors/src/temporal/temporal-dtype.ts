import { INT64_MIN, OverflowError } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import type { TemporalTag } from './tags.ts';

/** How to read a column as times. */
export interface ReadTimeOptions {
  /** What error messages call the operation. */
  readonly operation: string;
  /** Makes a value that is unreadable or out of range missing, instead of throwing. */
  readonly coerce?: boolean;
  /** A `strptime` format, or for durations one like `%H:%M:%S`. */
  readonly format?: string;
  /** Reads `01/02/2024` as the first of February. */
  dayfirst?: boolean;
}

/** What the dtypes of durations, timestamps, periods, dates and times of day share: integers that count time. */
export abstract class TemporalDtype<out T extends TemporalTag = TemporalTag> extends Dtype<T> {
  /** The nanoseconds that one stored integer counts. */
  abstract readonly tickNanos: bigint;

  /** A vector of this dtype over its integers. */
  abstract wrap(ticks: NumericVector<'int64'>): Vector<T>;

  /** Parses text into this dtype. */
  abstract parse(text: StringVector, options: ReadTimeOptions): Vector<T>;

  /** `NaT`. */
  override get missingText(): string {
    return 'NaT';
  }

  /** Text is parsed, and numbers are taken as the stored integers. */
  override castFrom(vector: Vector): Vector | undefined {
    if (vector.dtype.tag === 'string') return this.parse(vector as StringVector, { operation: 'astype' });
    if (!/^(u?int|float)\d/.test(vector.dtype.tag)) return undefined;
    const ticks = vector.astype('int64');
    if (ticks.eq(INT64_MIN).any()) throw new OverflowError(`astype: ${INT64_MIN} does not fit in ${this}.`);
    return this.wrap(ticks as never);
  }

  /** To `int64`, the stored integers. */
  override castTo(vector: Vector, target: Dtype): Vector | undefined {
    return target.tag === 'int64' ? (vector as Vector & { storage: Vector }).storage.astype('int64') : undefined;
  }

  /** Text beside these times is read as such, if all of it can be. */
  override interpret(values: Vector): Vector | undefined {
    if (values.dtype.tag !== 'string') return undefined;
    const read = this.parseOperand(values as StringVector);
    const unread = values.where(read.isna()).dropna();
    return unread.toArray().every((text) => /^(nat|nan|)$/i.test(String(text))) ? read : undefined;
  }

  /** Each of `values` that is exactly a value of this dtype. */
  override represent(values: Vector): Vector | undefined {
    const read = values.dtype.tag === 'string' ? this.parseOperand(values as StringVector) : values;
    return this.equals(read.dtype) ? read : this.representTimes?.(read);
  }

  /** {@link represent} for values that are not text. */
  protected representTimes?(values: Vector): Vector | undefined;

  /** Text as times of this kind, with all its digits; missing where it is something else. */
  protected parseOperand(text: StringVector): Vector {
    return this.parse(text, { operation: 'read', coerce: true });
  }
}

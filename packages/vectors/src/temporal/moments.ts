import { asValidity, Bitmap, isSet, OverflowError, type Validity, validWords } from '@spanframe/kernels';
import { Moment, type MomentStep, TickCodec } from '@spanframe/time';
import type { VectorOf } from '../dtype/tags.ts';
import { int64Vector } from '../numeric/numeric-vector.ts';
import type { TemporalTag } from './tags.ts';
import type { TemporalDtype } from './temporal-dtype.ts';
import type { TemporalVector } from './temporal-vector.ts';

/** Collects the rows that turn out missing. If none does, the validity that it began with is handed on. */
export class MissingRows {
  readonly #given: Validity;
  readonly #length: number;
  #words: Int32Array | undefined;

  /** Starts from the rows that are missing already. */
  constructor({ length, validity }: { length: number; validity: Validity }) {
    this.#given = validity;
    this.#length = length;
  }

  /** The rows that are still present. */
  get validity(): Validity {
    return this.#words ? asValidity(Bitmap.fromWords(this.#words, this.#length)) : this.#given;
  }

  /** Marks a row as missing. */
  add(row: number): void {
    this.#words ??= (this.#given ?? Bitmap.filled(this.#length, true)).words.slice();
    this.#words[row >>> 5] &= ~(1 << row);
  }
}

/** Reads the rows of a column as moments. */
export function codecOf(vector: TemporalVector): TickCodec {
  return new TickCodec(vector.ticks, vector.dtype.tickNanos);
}

/** The error for a row whose result lies outside the range of `dtype`. */
export function outOfRange(
  operation: string,
  source: TemporalVector,
  row: number,
  dtype: TemporalDtype,
): OverflowError {
  const [value] = source.sliceRows(row, row + 1).toText();
  return new OverflowError(`${operation}: the result for ${value} at row ${row} does not fit in ${dtype}.`);
}

/** Fills the rows of `result` that it has a shortcut for, and calls `compute` on the others. */
export type Sweep = (result: BigInt64Array, compute: (row: number) => void) => void;

function everyRow({ length }: BigInt64Array, compute: (row: number) => void): void {
  for (let row = 0; row < length; row++) compute(row);
}

/** Applies `step` to each present row, in one pass and without a bigint. Results are rounded down to `dtype`. */
export function mapMoments<T extends TemporalTag>(
  operation: string,
  source: TemporalVector,
  dtype: TemporalDtype<T>,
  step: MomentStep,
  sweep: Sweep = everyRow,
): VectorOf<T> {
  const { length } = source;
  const input = codecOf(source);
  const output = new TickCodec(new BigInt64Array(length), dtype.tickNanos);
  const valid = validWords(source.validity);
  const missing = new MissingRows(source);
  const moment = new Moment();
  sweep(output.ticks, (row) => {
    if (!isSet(valid, row)) return;
    input.read(row, moment);
    if (!step(moment, row)) missing.add(row);
    else if (!output.write(row, moment)) throw outOfRange(operation, source, row, dtype);
  });
  return dtype.wrap(int64Vector(output.ticks, missing.validity)) as VectorOf<T>;
}

/** Calls `visit` with each present row. */
export function forEachMoment(source: TemporalVector, visit: (moment: Moment, row: number) => void): void {
  const input = codecOf(source);
  const valid = validWords(source.validity);
  const moment = new Moment();
  for (let row = 0; row < source.length; row++) {
    if (!isSet(valid, row)) continue;
    input.read(row, moment);
    visit(moment, row);
  }
}

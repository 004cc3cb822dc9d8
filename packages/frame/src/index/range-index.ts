import {
  checkInteger,
  checkOptions,
  isPlainObject,
  LimitError,
  MAX_ROWS,
  OptionError,
  rangeLabels,
  Selection,
  sequence,
  takeValidity,
  toFloat64,
} from '@spanframe/kernels';
import {
  checkPosition,
  int64Vector,
  type NumericVector,
  type ReadOptions,
  type RowKey,
  type RowSelector,
  represent,
  type Vector,
} from '@spanframe/vectors';
import { expandMatches, type JoinedRows } from '../join/join-rows.ts';
import { Index } from './base-index.ts';
import { type Name, toName } from './names.ts';

type RangeOptions = { name?: Name };

/** Evenly spaced integers, the default index. The labels are not stored until something asks for their vector. */
export class RangeIndex extends Index<'int64'> {
  /** The first label. */
  readonly start: number;
  /** The end, which is left out. */
  readonly stop: number;
  /** The distance between labels. */
  readonly step: number;
  #built: Vector | undefined;

  /** The integers from `start` (0 if only one number is given) up to `stop`. */
  constructor(
    start?: number | RangeOptions,
    stop?: number | RangeOptions,
    step?: number | RangeOptions,
    options?: RangeOptions,
  ) {
    const given = [start, stop, step, options];
    super(noLabels(), checkOptions('RangeIndex', given.find(isPlainObject) as RangeOptions | undefined, ['name']));
    const [a, b, c = 1] = given.map((value, at) =>
      value === undefined || value === null || isPlainObject(value)
        ? undefined
        : checkInteger('RangeIndex', ['start', 'stop', 'step'][at], value),
    );
    if (a === undefined && b === undefined) throw new OptionError('RangeIndex: give at least a length.');
    if (c === 0) throw new OptionError('RangeIndex: step must not be zero.');
    [this.start, this.stop, this.step] = b === undefined ? [0, a ?? 0, c] : [a ?? 0, b, c];
    if (this.length > MAX_ROWS)
      throw new LimitError(`RangeIndex: ${this.length} labels are more than the limit of ${MAX_ROWS}.`);
  }

  /** The number of labels. */
  override get length(): number {
    return Math.max(0, Math.ceil((this.stop - this.start) / this.step));
  }

  /** Always true. */
  override get isUnique(): boolean {
    return true;
  }

  /** Always false. */
  override get hasnans(): boolean {
    return false;
  }

  /** Whether the step is positive. */
  override get isMonotonicIncreasing(): boolean {
    return this.step > 0 || this.length < 2;
  }

  /** Whether the step is negative. */
  override get isMonotonicDecreasing(): boolean {
    return this.step < 0 || this.length < 2;
  }

  /** One label by position, or those of a slice, a list of positions or a mask. */
  override iloc(position: number, options?: ReadOptions): number;
  override iloc(rows: RowKey): this;
  override iloc(key: number | RowKey, options?: ReadOptions): unknown {
    if (typeof key !== 'number') return super.iloc(key);
    const label = this.start + this.step * checkPosition('iloc', key, this.length);
    return options?.bigint ? BigInt(label) : label;
  }

  /** Whether `other` has the same labels. Two ranges are compared without building either. */
  override equals(other: unknown): boolean {
    if (!(other instanceof RangeIndex)) return super.equals(other);
    const { length } = this;
    return (
      length === other.length &&
      (length === 0 || this.start === other.start) &&
      (length < 2 || this.step === other.step)
    );
  }

  /** The same range under another name. */
  override rename(name: Name | readonly Name[]): this {
    return new RangeIndex(this.start, this.stop, this.step, {
      name: toName(Array.isArray(name) && name.length === 1 ? name[0] : name),
    }) as this;
  }

  /** The range, as pandas prints it. */
  override toString(): string {
    return `RangeIndex(start=${this.start}, stop=${this.stop}, step=${this.step}${this.name === null ? '' : `, name='${this.name}'`})`;
  }

  /** A slice is a range again; other rows are computed without building the whole range. */
  override pick(rows: RowSelector): this {
    if (rows instanceof Selection && rows.mask.count === this.length) return this;
    if (rows instanceof Int32Array || rows instanceof Selection) return this.withLabels(this.#at(rows)) as this;
    const [start, step] = [this.start + rows.start * this.step, rows.step * this.step];
    return new RangeIndex(start, start + rows.length * step, step, { name: this.name }) as this;
  }

  /** Finds labels by arithmetic. */
  override matchLabels(targets: Vector): JoinedRows {
    const held = represent(this.dtype, targets) as NumericVector;
    const rows = Int32Array.from(toFloat64(held.data), (label, row) =>
      held.isValid(row) ? this.#positionOf(label) : -1,
    );
    return expandMatches('lookup', rows, null, true);
  }

  protected override get labels(): Vector {
    this.#built ??= this.#at(sequence(this.length));
    return this.#built;
  }

  #positionOf(label: number): number {
    const position = (label - this.start) / this.step;
    return Number.isInteger(position) && position >= 0 && position < this.length ? position : -1;
  }

  #at(rows: Int32Array | Selection): Vector {
    const validity = rows instanceof Selection ? null : takeValidity(null, rows);
    return int64Vector(rangeLabels(rows, BigInt(this.start), BigInt(this.step)), validity);
  }
}

let none: Vector | undefined;

function noLabels(): Vector {
  none ??= int64Vector(new BigInt64Array(0));
  return none;
}

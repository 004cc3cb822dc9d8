import { checkChoice, checkInteger, checkOptions, DtypeError, OptionError, shiftOptions } from '@spanframe/kernels';
import type { EdgeOption, FrequencyLike } from '@spanframe/time';
import type { Computed, FilledTag } from '@spanframe/vectors';
import {
  type ArrayInput,
  Computable,
  checkPositions,
  type DiffTag,
  diff,
  operateUnary,
  type PropagateOptions,
  pctChange,
  propagate,
  RANK_OPTIONS,
  type RankOptions,
  type RowSelector,
  rank,
  resolveRows,
  rowPicker,
  type ScanName,
  type Shape,
  type SumTag,
  scan,
  shift,
  slice,
  type Tag,
  type UnaryOperator,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import type { Level, Name } from '../index/names.ts';
import type { SwapOptions } from '../multi-index/levels.ts';
import * as run from '../operations.ts';
import type { AsfreqOptions, BetweenTimeOptions, LocalizeIndexOptions, ZoneOptions } from '../time/time-rows.ts';
import type { InterpolateOptions } from './interpolate.ts';
import type { SortIndexOptions } from './row-order.ts';

/** The options of `cumsum` and its kin. */
export interface ScanOptions {
  /** Steps over missing values (the default). Without it, everything after one is missing. */
  skipna?: boolean;
  /** Leaves out the columns that are not numeric. */
  numericOnly?: boolean;
}

/** The options of `shift`. */
export interface ShiftOptions {
  /** What to put in the rows left empty; missing by default. */
  fillValue?: unknown;
  /** Moves the time labels by `periods` of this frequency, and leaves the values where they are. */
  freq?: FrequencyLike | null;
}

/** What a Series and a frame have in common: rows under an index, and methods that treat each column alike. */
export abstract class Labelled<S extends Shape, T extends Tag> extends Computable<S, T> {
  /** The labels of the rows. */
  abstract readonly index: Index;
  /** The columns, in order. */
  abstract readonly vectors: readonly Vector[];

  /** The same columns, each changed by `change`, under `index`; `null` numbers the rows from zero. */
  abstract mapColumns(change: (column: Vector) => Vector, index?: Index | null): this;

  /** Only the numeric columns. */
  protected abstract numericColumns(operation: string): this;

  /** The number of rows. */
  get length(): number {
    return this.index.length;
  }

  /** Whether there are no rows or no columns. */
  get empty(): boolean {
    return this.length === 0 || this.vectors.length === 0;
  }

  /** The rows of a selector that is known to fit. */
  pick(rows: RowSelector, ignoreIndex = false): this {
    const index =
      checkChoice('rows', 'ignoreIndex', ignoreIndex, [true, false]) && this.vectors.length > 0
        ? null
        : this.index.pick(rows);
    return this.mapColumns(rowPicker(this.vectors, rows), index);
  }

  /** The same values under other labels of the same length. */
  withIndex(index: Index | null): this {
    return this.mapColumns((column) => column, index);
  }

  /** The first `n` rows; all but the last `-n` if it is negative. */
  head(n = 5): this {
    return this.pick(resolveRows('head', slice(null, n), this.length));
  }

  /** The last `n` rows; all but the first `-n` if it is negative. */
  tail(n = 5): this {
    return this.pick(resolveRows('tail', n === 0 ? slice(0, 0) : slice(-checkInteger('tail', 'n', n)), this.length));
  }

  /** The rows at `positions`. Negative ones count from the end. */
  take(positions: ArrayInput): this {
    return this.pick(checkPositions('take', positions, this.length));
  }

  /** The rows of a sorted index from the label `before` through the label `after`. */
  truncate(options?: { before?: unknown; after?: unknown }): this {
    const { before, after } = checkOptions('truncate', options, ['before', 'after']);
    return this.pick(run.rowsBetween(this.index, before, after));
  }

  /** The rows in the order of their labels. */
  sortIndex(options?: SortIndexOptions): this {
    const known = ['ascending', 'naPosition', 'ignoreIndex', 'level', 'sortRemaining'] as const;
    const checked = checkOptions('sortIndex', options, known);
    const sorted = options === undefined && this.index.isMonotonicIncreasing;
    return sorted ? this : this.pick(run.orderByIndex(this.index, checked), checked.ignoreIndex);
  }

  /** The same rows, with the index or its levels renamed. */
  renameAxis(name: Name | readonly Name[]): this {
    return this.withIndex(this.index.rename(name));
  }

  /** The same rows without some levels of the index. */
  droplevel(level: Level | readonly Level[]): this {
    return this.withIndex(run.dropLevels(this.index, level));
  }

  /** The same rows with two levels of the index exchanged; the innermost two by default. */
  swaplevel(options?: SwapOptions): this {
    return this.withIndex(run.swapLevels(this.index, checkOptions('swaplevel', options, ['i', 'j'])));
  }

  /** The same rows with the levels of the index in another order. */
  reorderLevels(order: readonly Level[]): this {
    return this.withIndex(run.reorderLevels(this.index, order));
  }

  /** The same rows, with the timestamps of the index shown in the zone `tz`. */
  tzConvert(tz: string | null, options?: ZoneOptions): this {
    return this.withIndex(run.convertIndexZone(this.index, tz, options));
  }

  /** The same rows, with the wall times of the index read in the zone `tz`; `null` drops the zone. */
  tzLocalize(tz: string | null, options?: LocalizeIndexOptions): this {
    return this.withIndex(run.localizeIndex(this.index, tz, options));
  }

  /** The same rows under the periods that hold their timestamps. */
  toPeriod(freq?: FrequencyLike): this {
    return this.withIndex(run.indexToPeriod(this.index, freq));
  }

  /** The same rows under the starts, or the ends, of their periods. */
  toTimestamp(freq?: FrequencyLike | EdgeOption, options?: EdgeOption): this {
    return this.withIndex(run.indexToTimestamp(this.index, freq, options));
  }

  /** A row for each time at `freq` from the first label to the last. */
  asfreq(freq: FrequencyLike, options?: AsfreqOptions): this {
    const { index, move } = run.planAsfreq(this.index, freq, options);
    return this.mapColumns(move, index);
  }

  /** The rows whose local time of day is `time`, such as `'09:30'`. */
  atTime(time: string): this {
    return this.pick(run.rowsInDay('atTime', this.index, time, time));
  }

  /** The rows between two local times of day; past midnight if `end` is the earlier. */
  betweenTime(start: string, end: string, options?: BetweenTimeOptions): this {
    return this.pick(run.rowsInDay('betweenTime', this.index, start, end, options));
  }

  /** The label of the first row that has a present value, or `null`. */
  firstValidIndex(): unknown {
    return this.#edgeLabel(0, 1);
  }

  /** The label of the last row that has a present value, or `null`. */
  lastValidIndex(): unknown {
    return this.#edgeLabel(this.length - 1, -1);
  }

  /** Whether each value is missing. */
  isna(): S['mask'] {
    return this.mapColumns((column) => column.isna());
  }

  /** Whether each value is present. */
  notna(): S['mask'] {
    return this.mapColumns((column) => column.notna());
  }

  /** Turns NaN, which only Arrow data can hold, into missing values. */
  nanToNa(): this {
    return this.mapColumns((column) => column.nanToNa());
  }

  /** Fills each missing value from the last present one before it. */
  ffill(options?: PropagateOptions): this {
    const checked = checkOptions('ffill', options, ['limit', 'limitArea']);
    return this.mapColumns((column) => propagate('ffill', column, checked));
  }

  /** Fills each missing value from the next present one after it. */
  bfill(options?: PropagateOptions): this {
    const checked = checkOptions('bfill', options, ['limit', 'limitArea']);
    return this.mapColumns((column) => propagate('bfill', column, checked));
  }

  /** Fills missing values on the straight line between their neighbours. Integers become floats. */
  interpolate(options?: InterpolateOptions): Computed<S, FilledTag<T>> {
    const checked = checkOptions('interpolate', options, ['method', 'limit', 'limitArea', 'limitDirection']);
    return this.mapColumns((column) => run.interpolateColumn(column, this.index, checked)) as never;
  }

  /** The values moved down by `periods` rows; with `freq`, the labels moved instead. */
  shift(periods?: number | ShiftOptions, options?: ShiftOptions): this {
    const [rows = 1, rest] = shiftOptions<number, ShiftOptions>(periods, options);
    const { fillValue, freq } = checkOptions('shift', rest, ['fillValue', 'freq']);
    if (freq === undefined || freq === null) return this.mapColumns((column) => shift(column, rows, { fillValue }));
    if (fillValue !== undefined)
      throw new OptionError('shift: with freq no row is left empty, so fillValue has no use.');
    const { index } = this;
    if ('shift' in index && typeof index.shift === 'function') return this.withIndex(index.shift(rows, { freq }));
    throw new DtypeError(`shift: freq needs an index of times, not ${index.dtype}.`);
  }

  /** Each value less the one `periods` rows before. */
  diff(periods = 1): Computed<S, DiffTag<T>> {
    return this.mapColumns((column) => diff(column, periods)) as never;
  }

  /** The change from `periods` rows before, as a fraction. */
  pctChange(periods = 1): Computed<S, 'float32' | 'float64'> {
    return this.mapColumns((column) => pctChange(column, periods)) as never;
  }

  /** The running sum. An integer or duration that overflows throws. */
  cumsum(options?: ScanOptions): Computed<S, SumTag<T>> {
    return this.#scan('cumsum', options) as never;
  }

  /** The running product. */
  cumprod(options?: ScanOptions): Computed<S, SumTag<T>> {
    return this.#scan('cumprod', options) as never;
  }

  /** The least value so far. */
  cummin(options?: ScanOptions): this {
    return this.#scan('cummin', options);
  }

  /** The greatest value so far. */
  cummax(options?: ScanOptions): this {
    return this.#scan('cummax', options);
  }

  /** The place of each value in its column's order, counting from 1. */
  rank(options?: RankOptions & { numericOnly?: boolean }): Computed<S, 'int64' | 'float64'> {
    const { numericOnly, ...rest } = checkOptions('rank', options, [...RANK_OPTIONS, 'numericOnly']);
    return (numericOnly ? this.numericColumns('rank') : this).mapColumns((column) => rank(column, rest)) as never;
  }

  /** Passes this object to `step`, so that a function of your own fits into a chain. */
  pipe<R, A extends unknown[]>(step: (self: this, ...rest: A) => R, ...rest: A): R {
    return step(this, ...rest);
  }

  protected unary(operator: UnaryOperator): this {
    return this.mapColumns((column) => operateUnary(operator, column));
  }

  #scan(name: ScanName, options?: ScanOptions): this {
    const { skipna, numericOnly } = checkOptions(name, options, ['skipna', 'numericOnly']);
    return (numericOnly ? this.numericColumns(name) : this).mapColumns((column) => scan(name, column, skipna));
  }

  #edgeLabel(start: number, step: number): unknown {
    for (let row = start; row >= 0 && row < this.length; row += step) {
      if (this.vectors.some((column) => column.isValid(row))) return this.index.iloc(row);
    }
    return null;
  }
}

import {
  checkLength,
  checkOptions,
  inspectAsText,
  LookupError,
  showValue,
  suggestion,
  ValueError,
} from '@spanframe/kernels';
import {
  type AggregationName,
  type ArrayInput,
  aggregate,
  type BinaryOperator,
  concatVectors,
  isNumericDtype,
  operate,
  type Shape,
  type Tag,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { toIndex } from '../index/create-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { Labelled } from '../labelled/labelled.ts';
import type { DisplayOptions } from '../print/display-options.ts';
import { printFrame } from '../print/print-frame.ts';
import { Series } from '../series/series.ts';
import type { Schema } from './schema.ts';

/** What the operators and reductions of a frame return. */
export interface FrameShape<S extends Schema> extends Shape {
  readonly computed: DataFrame<{ [K in keyof S]: Tag }>;
  readonly mask: DataFrame<{ [K in keyof S]: 'boolean' }>;
  readonly reduced: Series;
  readonly operatorOptions: Record<string, never>;
  readonly reduceOptions: object;
}

/** Immutable, named columns of one length under one index. */
export class DataFrame<out S extends Schema = Schema> extends Labelled<FrameShape<S>, Tag> {
  /** The labels of the rows. */
  readonly index: Index;
  /** The names of the columns, in order. */
  readonly columns: readonly string[];
  /** The columns, in order. */
  readonly vectors: readonly Vector[];

  static {
    inspectAsText(DataFrame);
  }

  /** Builds a frame from an object or Map of columns. */
  constructor(data: Record<string, ArrayInput> | Map<string, ArrayInput>, options?: { index?: ArrayInput | null }) {
    super();
    const { index } = checkOptions('DataFrame', options, ['index']);
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    this.columns = entries.map(([name]) => name);
    this.vectors = entries.map(([, column]) => toVector(column));
    this.index = index ? toIndex(index) : new RangeIndex(this.vectors[0]?.length ?? 0);
    for (const [place, { length }] of this.vectors.entries()) {
      checkLength('DataFrame', `column ${showValue(this.columns[place])}`, length, this.length);
    }
  }

  /** A frame over existing vectors, without a copy. Names must be distinct; a `null` index numbers the rows. */
  static fromColumns(names: readonly string[], vectors: readonly Vector[], index: Index | null = null): DataFrame {
    const columns = new Map(names.map((name, place) => [name, vectors[place]]));
    if (columns.size === names.length) return new DataFrame(columns, { index });
    throw new ValueError(
      `Two columns would be named ${showValue(names.find((name, at) => names.indexOf(name) !== at))}. Rename one.`,
    );
  }

  /** One column. */
  col<K extends keyof S & string>(name: K): Series<S[K]> {
    const place = this.columns.indexOf(name);
    if (place < 0)
      throw new LookupError(`There is no column ${showValue(name)}.${suggestion(String(name), this.columns)}`);
    return new Series(this.vectors[place] as Vector<S[K]>, { index: this.index, name });
  }

  /** The frame in pandas' layout. `options` override the display options for this call. */
  override toString(options?: Partial<DisplayOptions>): string {
    return printFrame(this as DataFrame, options);
  }

  /** The same columns, each changed by `change`, under `index`. */
  mapColumns(change: (column: Vector) => Vector, index: Index | null = this.index): this {
    return DataFrame.fromColumns(
      this.columns,
      this.vectors.map((column) => change(column)),
      index,
    ) as this;
  }

  protected numericColumns(): this {
    const names = this.columns.filter((_, place) => isNumericDtype(this.vectors[place]));
    return DataFrame.fromColumns(names, this.vectors.filter(isNumericDtype), this.index) as this;
  }

  protected binary(operator: BinaryOperator, other: unknown, reflected: boolean): this {
    return this.mapColumns((column) => operate(operator, column, other, reflected));
  }

  protected reduce(name: AggregationName, options: object | undefined): Series {
    const values = concatVectors(
      name,
      this.vectors.map((column) => aggregate(name, column, null, options)),
    );
    return new Series(values, { index: this.columns });
  }
}

import type { DtypeLike, TagOfDtype } from '@spanframe/vectors';
import type { FrameOptions } from './build-frame.ts';
import { DataFrame as Frame, type FrameInput } from './data-frame.ts';
import type {
  AllOf,
  AsSchema,
  Schema,
  SchemaOfColumns,
  SchemaOfDtypes,
  SchemaOfRecords,
  WithColumns,
} from './schema.ts';

// A class cannot derive its type parameter from a constructor's argument, while a construct signature can.

/** The schema of a frame built from `D`: records, or an object of columns. For other data, any. */
export type SchemaOfData<D> = D extends readonly (infer R)[]
  ? [R] extends [Iterable<unknown> | Date | number | bigint | boolean | null | undefined]
    ? Schema
    : unknown extends R
      ? Schema
      : SchemaOfRecords<R>
  : D extends Iterable<unknown> | { readonly mapColumns: unknown } | number | bigint | boolean | null | undefined
    ? Schema
    : SchemaOfColumns<D>;

type Typed<S, D> = D extends DtypeLike ? AllOf<S, TagOfDtype<D>> : WithColumns<S, SchemaOfDtypes<D>>;

/** The ways to build a frame. */
export interface DataFrameConstructor extends Omit<typeof Frame, 'prototype'> {
  /** Builds a frame from columns or records, with the given dtypes. */
  new <D extends FrameInput, const T extends NonNullable<FrameOptions['dtype']>>(
    data: D,
    options: Pick<FrameOptions, 'index'> & { dtype: T; columns?: undefined },
  ): DataFrame<AsSchema<Typed<SchemaOfData<D>, T>>>;
  /** Builds a frame from an object of columns or a list of records. The compiler learns the schema from them. */
  new <D extends FrameInput>(
    data: D,
    options?: Pick<FrameOptions, 'index'> & { dtype?: undefined; columns?: undefined },
  ): DataFrame<AsSchema<SchemaOfData<D>>>;
  /** Builds a frame from columns, records, rows, an Arrow table, a Series or another frame. */
  new (data?: FrameInput, options?: FrameOptions): DataFrame;
  /** What `instanceof` narrows to. */
  readonly prototype: DataFrame;
}

/** Immutable, named columns of one length under one index. */
export type DataFrame<S extends Schema = Schema> = Frame<S>;

/**
 * Immutable, named columns of one length under one index.
 *
 * @example
 * const flights = new DataFrame({ origin: ['SFO', 'JFK'], delay: [5, null] });
 * flights.col('delay').mean(); // 5
 */
export const DataFrame: DataFrameConstructor = Frame as unknown as DataFrameConstructor;

import type { ExactValueOf, Tag, TagOfData, TagOfDtype, TagOfValue, ValueOf } from '@spanframe/vectors';

/** The columns of a frame as the compiler knows them: each name with its dtype. The default allows any. */
export type Schema = Record<string, Tag>;

/** The name of a column of `S`. */
export type ColumnName<S> = keyof S & string;

/** One column name of `S`, or a list of them. */
export type ColumnNames<S> = ColumnName<S> | readonly ColumnName<S>[];

/** `T` as a flat object type, which editors show as its columns and not as the steps that made it. */
export type AsSchema<T> = { -readonly [K in keyof T]-?: Extract<T[K], Tag> } & {};

/** The schema of a frame built from an object of columns. */
export type SchemaOfColumns<C> = AsSchema<{ [K in keyof C as `${K & (string | number)}`]: TagOfColumn<C[K]> }>;

/** The schema of a frame built from records. */
export type SchemaOfRecords<R> = AsSchema<{ [K in keyof R as `${K & (string | number)}`]-?: TagOfValue<R[K]> }>;

/** The schema that an object of dtypes describes, such as `{ delay: 'timedelta64[s]' }`. */
export type SchemaOfDtypes<D> = AsSchema<{ [K in keyof D]: TagOfDtype<D[K]> }>;

/** `S` with the columns of `N` added or replaced. */
export type WithColumns<S, N> = AsSchema<Omit<S, keyof N> & N>;

/** `S` with only the columns `K`; any columns if their names are not known. */
export type Selected<S, K extends string> = string extends K ? Schema : AsSchema<{ [P in K]: S[P & keyof S] }>;

/** `S` without the columns `K`. */
export type Without<S, K> = string extends K ? Schema : AsSchema<Omit<S, K & string>>;

/** `S` with the names in `M` changed. */
export type Renamed<S, M> = string extends keyof S | keyof M
  ? Schema
  : AsSchema<{ [K in keyof S as K extends keyof M ? M[K] & string : K]: S[K] }>;

/** The columns of `S`, each with the dtype `T`. */
export type AllOf<S, T extends Tag> = { [K in keyof S]: T };

/** One row of a frame. */
export type Row<S extends Schema = Schema> = { [K in keyof S]: ValueOf<S[K]> | null };

/** One row as it is read with `{ bigint: true }`. */
export type ExactRow<S extends Schema = Schema> = { [K in keyof S]: ExactValueOf<S[K]> | null };

type TagOfColumn<C> = C extends (frame: never) => infer R ? TagOfInput<R> : TagOfInput<C>;
type TagOfInput<C> = unknown extends C ? Tag : TagOfData<C>;

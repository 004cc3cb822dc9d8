import type { DiffTag, FloatTag, MeanTag, SpreadTag, SumTag, Tag, TagOfValue } from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import type { AsSchema, Schema } from '../frame/schema.ts';
import type { Grouper } from '../resample/grouper.ts';
import type { Series } from '../series/series.ts';

// `D` is the Series or frame that was grouped, and `K` the names of its key columns. The methods that make a groupby
// take `D` from a `this` parameter, so the conditional types here have no effect on the variance of the containers.

/** The dtype that each method gives for a column of dtype `T`. */
export interface StepTags<T extends Tag>
  extends Record<'size' | 'count' | 'nunique' | 'cumcount' | 'ngroup', 'int64'>,
    Record<'first' | 'last' | 'min' | 'max' | 'cummin' | 'cummax' | 'ffill' | 'bfill' | 'shift', T>,
    Record<'sum' | 'prod' | 'cumsum' | 'cumprod', SumTag<T>>,
    Record<'mean' | 'median' | 'quantile', MeanTag<T>>,
    Record<'var' | 'std' | 'sem', SpreadTag<T>>,
    Record<'skew' | 'kurt' | 'pctChange', FloatTag>,
    Record<'any' | 'all', 'boolean'>,
    Record<'idxmin' | 'idxmax', Tag> {
  diff: DiffTag<T>;
  rank: 'int64' | 'float64';
}

/** The name of a method that `agg` and `transform` take. */
export type StepName = keyof StepTags<Tag>;

/** The dtype that a method's name, or a function, gives for a column of dtype `T`. */
export type StepTag<F, T extends Tag> = F extends StepName
  ? Extract<StepTags<T>[F], Tag>
  : F extends (group: never) => infer R
    ? R extends Series<infer U>
      ? U
      : Extract<TagOfValue<R>, Tag>
    : Tag;

/** The columns of `D`; none, if it is a Series. */
export type ColumnsOf<D> = D extends DataFrame<infer S> ? S : Record<never, Tag>;

/** The name of a column of `D`. */
export type ColumnOf<D> = keyof ColumnsOf<D> & string;

/** The column `C` of `D`. */
export type Column<D, C> = Series<Extract<ColumnsOf<D>[C & keyof ColumnsOf<D>], Tag>>;

/** The frame of the columns `C` of `D`. */
export type Columns<D, C extends string> = FrameOf<{ [L in C]: ColumnsOf<D>[L & keyof ColumnsOf<D>] }>;

/** A frame whose schema shows in editors as one plain object. */
export type FrameOf<S> = DataFrame<AsSchema<S>>;

/** A column of `D` as a function given to `agg` or `transform` sees it. */
export type GroupOf<D> = D extends Series ? D : Series;

/** `D` without its keys, after the method or function `F` has been through each column. */
export type Stepped<D, K, F> =
  D extends Series<infer T>
    ? Series<StepTag<F, T>>
    : D extends DataFrame<infer S>
      ? DataFrame<{ [C in keyof S as Exclude<C, K>]: StepTag<F, S[C]> }>
      : never;

/** `D` without its keys. */
export type Values<D, K> = Stepped<D, K, 'first'>;

/** The key columns of a result: `null` where the keys are in the index. */
export type KeyColumns = Schema | null;

/** The result `R` with the key columns `Keys` before its own. */
export type Keyed<R, Keys> = Keys extends null
  ? R
  : R extends DataFrame<infer S>
    ? FrameOf<Omit<Keys, keyof S> & S>
    : DataFrame;

/** The names among the keys `By`, where the compiler knows them. */
export type KeyNames<By> = (By extends readonly (infer Item)[] ? Item : By) extends infer Key
  ? Key extends string
    ? string extends Key
      ? never
      : Key
    : Key extends Grouper<infer Name>
      ? Name
      : never
  : never;

/** The key columns that `asIndex: false` gives for the keys `By`. */
export type KeyColumnsOf<D, By> = (By extends readonly (infer Item)[] ? Item : By) extends infer Key
  ? [Key] extends [KeyNames<By>]
    ? { [C in KeyNames<By>]: Extract<ColumnsOf<D>[C & keyof ColumnsOf<D>], Tag> }
    : Schema
  : never;

/** A step of `agg`: one of the method names `N`, or a function. */
export type StepOf<D, N> = N | ((group: GroupOf<D>) => unknown);

/** A list of steps, each of which may come after a label. */
export type StepList<D, N> = readonly (StepOf<D, N> | readonly [label: string, step: StepOf<D, N>])[];

type NamedStep<D, N> = readonly [column: ColumnOf<D>, step: StepOf<D, N>];

/** The object that `agg` takes: steps under the names of columns, or a column and a step under a new name. */
export type StepsByName<D, N> = Record<
  string,
  D extends Series ? StepOf<D, N> : StepOf<D, N> | NamedStep<D, N> | StepList<D, N>
>;

/** Holds the entries of `A` that are not under the name of a column to the form `[column, step]`. */
export type CheckedSteps<D, N, A> = D extends Series
  ? unknown
  : { [L in keyof A]: L extends ColumnOf<D> ? unknown : NamedStep<D, N> };

/** The label of a step in a list. That of a function is its name, which the compiler does not know. */
type LabelOf<F> = F extends 'ohlc' ? string : F extends string ? F : F extends readonly [infer L, unknown] ? L : string;
type StepIn<F> = F extends readonly [string, infer Step] ? Step : F;
type Listed<Prefix extends string, F, T extends Tag> = F extends unknown
  ? [`${Prefix}${LabelOf<F> & string}`, StepTag<StepIn<F>, T>]
  : never;

/** Whether `Item` is a column and a step. On a frame of unknown columns, a method's name is taken for no column. */
type IsNamed<S, Item> = Item extends readonly [infer C, unknown]
  ? C extends keyof S & string
    ? string extends keyof S
      ? C extends StepName
        ? false
        : true
      : true
    : false
  : false;
type HasList<S, A> = { [L in keyof A]: A[L] extends readonly unknown[] ? IsNamed<S, A[L]> : true }[keyof A];

type Entry<S extends Schema, L extends string, Item, Suffixed> =
  IsNamed<S, Item> extends true
    ? Item extends readonly [infer C extends string, infer F]
      ? [L, StepTag<F, S[C]>]
      : never
    : Suffixed extends true
      ? Listed<`${L}_`, Item extends readonly (infer F)[] ? F : Item, S[L]>
      : [L, StepTag<Item, S[L]>];

type FrameOfEntries<E> = FrameOf<{ [P in Extract<E, [string, unknown]> as P[0]]: P[1] }>;

/** What `agg` gives for a list of the steps `F`. */
export type ListAggregated<D, K, F> = FrameOfEntries<
  D extends Series<infer T>
    ? Listed<'', F, T>
    : D extends DataFrame<infer S>
      ? { [C in keyof S & string]: C extends K ? never : Listed<`${C}_`, F, S[C]> }[keyof S & string]
      : never
>;

/** What `agg` gives for the object `A`. */
export type NamedAggregated<D, A> = FrameOfEntries<
  {
    [L in keyof A & string]: D extends Series<infer T>
      ? [L, StepTag<A[L], T>]
      : D extends DataFrame<infer S>
        ? Entry<S, L, A[L], false extends HasList<S, A> ? true : false>
        : never;
  }[keyof A & string]
>;

/** What `ohlc` gives. */
export type OpenHighLowClose<D, K> = ListAggregated<D, K, readonly ['open' | 'high' | 'low' | 'close', 'first']>;

/** What `apply` gives for a function that returns `R`. */
export type Applied<D, R> = [NonNullable<R>] extends [DataFrame]
  ? NonNullable<R>
  : [NonNullable<R>] extends [Series]
    ? D extends Series
      ? NonNullable<R>
      : Series | DataFrame
    : [NonNullable<R>] extends [Record<string, unknown>]
      ? FrameOf<{ [C in keyof NonNullable<R>]: TagOfValue<NonNullable<R>[C]> }>
      : Series<Extract<TagOfValue<R>, Tag>>;

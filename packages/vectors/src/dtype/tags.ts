import type { BooleanVector } from '../boolean/boolean-vector.ts';
import type { CategoricalVector } from '../categorical/categorical-vector.ts';
import type { Vector } from '../core/vector.ts';
import type { Interval } from '../interval/interval.ts';
import type { IntervalVector } from '../interval/interval-vector.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import type { TemporalValues, TemporalVectors } from '../temporal/tags.ts';

/** The tags of the integer dtypes. */
export type IntegerTag = `${'int' | 'uint'}${8 | 16 | 32 | 64}`;

/** The tags of the floating-point dtypes. */
export type FloatTag = 'float32' | 'float64';

/** The tags of all number dtypes. */
export type NumericTag = IntegerTag | FloatTag;

/** A single value of a built-in flat dtype. */
export type Scalar = boolean | number | string | Interval | TemporalValues[keyof TemporalValues];

/** A value of a list, struct, binary or other Arrow type that is carried unchanged. */
export type NestedValue = Scalar | bigint | Uint8Array | null | NestedValue[] | { [field: string]: NestedValue };

/** What the values of each dtype are in JavaScript. An extension type adds its own line by declaration merging. */
export interface DtypeValues extends Record<NumericTag, number>, TemporalValues {
  boolean: boolean;
  string: string;
  interval: Interval;
  category: Scalar;
  tuple: (Scalar | null)[];
  arrow: NonNullable<NestedValue>;
}

/** The vector class of each dtype that has members of its own. */
export interface DtypeVectors extends Record<NumericTag, NumericVector>, TemporalVectors {
  boolean: BooleanVector;
  string: StringVector;
  interval: IntervalVector;
  category: CategoricalVector;
}

/** A dtype as the compiler knows it: without parameters such as the unit or the zone. */
export type Tag = keyof DtypeValues;

/** The values of a dtype. */
export type ValueOf<T extends Tag> = DtypeValues[T];

/** The vector class of a dtype; plain `Vector` where the dtype is not known. */
export type VectorOf<T extends Tag> = Vector<T> &
  { [K in Tag]: K extends keyof DtypeVectors ? DtypeVectors[K] : unknown }[T];

/** The tag that a JavaScript value infers. */
export type TagOfValue<V> = [NonNullable<V>] extends [never]
  ? 'float64'
  : unknown extends V
    ? Tag
    : InferredTag<NonNullable<V>>;

type InferredTag<V> = V extends boolean
  ? 'boolean'
  : V extends number
    ? 'int64' | 'float64'
    : V extends bigint
      ? 'int64' | 'uint64'
      : V extends string
        ? 'string'
        : V extends Date
          ? 'timestamp'
          : { [T in Exclude<Tag, 'category' | 'arrow'>]: V extends DtypeValues[T] ? T : never }[Exclude<
              Tag,
              'category' | 'arrow'
            >];

/** The tag of a column made from `D`: a vector, Series, Index, typed array or list of values. */
export type TagOfData<D> = D extends { readonly dtype: { readonly tag: infer T extends Tag } }
  ? T
  : D extends ArrayBufferView
    ? NumericTag
    : D extends Iterable<infer V>
      ? D extends string
        ? 'string'
        : TagOfValue<V>
      : TagOfValue<D>;

/** The tag of a dtype given by name, such as `'timedelta64[us]'`, or as an object. */
export type TagOfDtype<D> = D extends { readonly tag: infer T extends Tag }
  ? T
  : D extends string
    ? TagOfName<Lowercase<D extends `${infer Prefix}[${string}` ? Prefix : D>>
    : Tag;

type TagOfName<N> = N extends Tag ? N : N extends keyof NamePrefixes ? NamePrefixes[N] : Tag;

interface NamePrefixes {
  timedelta64: 'duration';
  datetime64: 'timestamp';
  bool: 'boolean';
  str: 'string';
}

import type { ArithmeticOperator } from '@spanframe/kernels';
import type { FloatTag, IntegerTag, NumericTag, Tag } from './tags.ts';

// Each of these looks the container's own tag up in a table. A conditional type in its place would keep
// `Series<'int64'>` from being a `Series`, since the compiler cannot see that one is covariant.

type Counted = NumericTag | 'boolean';

/** The tag of arithmetic between a container of tag `T` and an operand of tag `Other`, in either order. */
export type ArithmeticTag<Op extends ArithmeticOperator, T extends Tag, Other extends Tag> = {
  [K in Tag]: K extends Counted
    ? CountedResult<Op, K, Other>
    : K extends 'duration'
      ? DurationResult<Op, Other>
      : Op extends 'sub'
        ? Difference<K, Other>
        : K;
}[T];

type CountedResult<Op, K, Other extends Tag> = Other extends Counted
  ? Op extends 'div'
    ? FloatTag
    : [K, Other] extends ['boolean', 'boolean']
      ? 'boolean'
      : NumericTag
  : Other;

type DurationResult<Op, Other extends Tag> = Other extends 'duration'
  ? Op extends 'div'
    ? 'float64'
    : Op extends 'floordiv'
      ? 'int64'
      : 'duration'
  : Other extends 'timestamp' | 'period'
    ? Other
    : 'duration';

type Difference<K extends Tag, Other> = K extends 'timestamp' | 'period' | 'date'
  ? Other extends K
    ? K extends 'period'
      ? 'int64'
      : 'duration'
    : K
  : K;

/** The tag of a sum or a product. */
export type SumTag<T extends Tag> = { [K in Tag]: K extends IntegerTag | 'boolean' ? 'int64' | 'uint64' : K }[T];

/** The tag of a mean or a quantile. */
export type MeanTag<T extends Tag> = { [K in Tag]: K extends IntegerTag | 'boolean' ? 'float64' : K }[T];

/** The tag of a standard deviation. */
export type SpreadTag<T extends Tag> = {
  [K in Tag]: K extends Counted ? FloatTag : K extends 'timestamp' ? 'duration' : K;
}[T];

/** The tag of the difference between two rows. */
export type DiffTag<T extends Tag> = { [K in Tag]: Difference<K, K> }[T];

/** The tag after values have been put into a column: a fraction turns integers into floats. */
export type FilledTag<T extends Tag> = { [K in Tag]: K extends IntegerTag ? K | 'float64' : K }[T];

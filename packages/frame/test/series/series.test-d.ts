import { Series, toTimedelta } from '@spanframe/frame';
import type { Timedelta } from '@spanframe/time';
import { expectTypeOf } from 'vitest';

const numbers = Series.from([1, 2, null]);
const words = Series.from(['a']);
const durations = toTimedelta(words);

expectTypeOf(numbers).toEqualTypeOf<Series<'int64' | 'float64'>>();
expectTypeOf(numbers).toExtend<Series>();
expectTypeOf(numbers.gt(1)).toEqualTypeOf<Series<'boolean'>>();
expectTypeOf(numbers.astype('timedelta64[s]')).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(numbers.map((value) => `${value}`)).toEqualTypeOf<Series<'string'>>();
expectTypeOf(words.str.len().sum()).toEqualTypeOf<number | null>();
expectTypeOf(durations.mul(2).max()).toEqualTypeOf<Timedelta | null>();
expectTypeOf(durations.div(durations)).toEqualTypeOf<Series<'float64'>>();

// @ts-expect-error numbers have no time fields
numbers.dt.days;
// @ts-expect-error durations are not text
durations.str.len();

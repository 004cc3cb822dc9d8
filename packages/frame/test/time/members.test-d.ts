import { type DatetimeIndex, dateRange, Series, toDatetime, toTimedelta } from '@spanframe/frame';
import { Timedelta, Timestamp } from '@spanframe/time';
import type { BooleanVector } from '@spanframe/vectors';
import { expectTypeOf } from 'vitest';

const words = Series.from(['1h']);
const [durations, times] = [toTimedelta(words), toDatetime(words)];
const days = dateRange({ start: '2024', periods: 2 });

expectTypeOf(durations.dt.floor('h')).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(durations.dt.totalSeconds()).toEqualTypeOf<Series<'float64'>>();
expectTypeOf(durations.dt.components.col('hours')).toEqualTypeOf<Series<'int32' | 'int64'>>();
expectTypeOf(times.dt.round('h').dt.isMonthEnd).toEqualTypeOf<Series<'boolean'>>();
expectTypeOf(times.dt.toPeriod('M').dt.endTime).toEqualTypeOf<Series<'timestamp'>>();
expectTypeOf(days.tzLocalize('UTC')).toExtend<DatetimeIndex>();
expectTypeOf(days.isLeapYear).toEqualTypeOf<BooleanVector>();
expectTypeOf(new Timedelta('1h').add(new Timestamp('2024'))).toEqualTypeOf<Timestamp>();
expectTypeOf(new Timedelta('1h').add(new Timedelta('1h'))).toEqualTypeOf<Timedelta>();

// @ts-expect-error a duration has no year
durations.dt.year;
// @ts-expect-error text has no time fields
words.dt.hour;

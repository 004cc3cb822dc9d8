import { type DataFrame, Grouper, type Series } from '@spanframe/frame';
import { expectTypeOf } from 'vitest';

declare const flights: DataFrame<{ origin: 'string'; at: 'timestamp'; delay: 'duration'; seats: 'int32' }>;
declare const loose: DataFrame;
const byOrigin = flights.groupby('origin');
const delays = byOrigin.col('delay');

expectTypeOf(byOrigin.max()).toEqualTypeOf<DataFrame<{ at: 'timestamp'; delay: 'duration'; seats: 'int32' }>>();
expectTypeOf(flights.groupby(['origin', 'at']).mean()).toEqualTypeOf<
  DataFrame<{ delay: 'duration'; seats: 'float64' }>
>();
expectTypeOf(byOrigin.select(['seats']).count()).toEqualTypeOf<DataFrame<{ seats: 'int64' }>>();
expectTypeOf(delays.sum()).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(byOrigin.col('at').diff()).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(byOrigin.col('seats').transform('mean')).toEqualTypeOf<Series<'float64'>>();
expectTypeOf(byOrigin.size()).toEqualTypeOf<Series<'int64'>>();
expectTypeOf(byOrigin.head(1)).toEqualTypeOf<typeof flights>();
expectTypeOf(flights.col('seats').groupby(flights.col('origin')).min()).toEqualTypeOf<Series<'int32'>>();

expectTypeOf(byOrigin.agg({ flights: ['delay', 'count'], meanDelay: ['delay', 'mean'] })).toEqualTypeOf<
  DataFrame<{ flights: 'int64'; meanDelay: 'duration' }>
>();
expectTypeOf(byOrigin.agg({ seats: 'mean', at: 'max' })).toEqualTypeOf<
  DataFrame<{ seats: 'float64'; at: 'timestamp' }>
>();
expectTypeOf(byOrigin.agg({ seats: ['min', 'mean'], at: 'max' })).toEqualTypeOf<
  DataFrame<{ seats_min: 'int32'; seats_mean: 'float64'; at_max: 'timestamp' }>
>();
expectTypeOf(byOrigin.agg({ busy: ['seats', (seats) => seats.length > 9] })).toEqualTypeOf<
  DataFrame<{ busy: 'boolean' }>
>();
expectTypeOf(delays.agg(['count', 'max'])).toEqualTypeOf<DataFrame<{ count: 'int64'; max: 'duration' }>>();
expectTypeOf(delays.agg({ worst: 'max' })).toEqualTypeOf<DataFrame<{ worst: 'duration' }>>();
expectTypeOf(delays.ohlc().col('high')).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(byOrigin.apply((group) => ({ late: group.col('delay').max() }))).toEqualTypeOf<
  DataFrame<{ late: 'duration' }>
>();
expectTypeOf(flights.groupby('origin', { asIndex: false }).agg({ n: ['at', 'size'] })).toEqualTypeOf<
  DataFrame<{ origin: 'string'; n: 'int64' }>
>();
expectTypeOf(flights.groupby(['origin', new Grouper({ key: 'at', freq: 'D' })]).last()).toEqualTypeOf<
  DataFrame<{ delay: 'duration'; seats: 'int32' }>
>();
expectTypeOf(flights.resample('D', { on: 'at' }).agg({ seats: 'mean' })).toEqualTypeOf<
  DataFrame<{ seats: 'float64' }>
>();
expectTypeOf(byOrigin.rolling('1h', { on: 'at' }).mean()).toEqualTypeOf<
  DataFrame<{ at: 'timestamp'; delay: 'duration'; seats: 'float64' }>
>();
expectTypeOf(flights.col('seats').ewm({ span: 3 }).mean()).toEqualTypeOf<Series<'float64'>>();

// Every kind of key is taken, and a frame of unknown columns takes any name.
flights.groupby([flights.col('at').dt.year, 'origin']).size();
flights.groupby(flights.col('at').dt.year).size();
flights.groupby(flights.index).size();
flights.groupby([1, 2, null]).size();
flights.groupby({ level: 0 }).size();
flights.groupby(new Grouper({ freq: 'D' })).size();
loose.groupby(['a', 'b']).sum().col('c');
loose
  .groupby('a', { asIndex: false })
  .agg({ b: ['min', 'max'] })
  .col('b_min');
expectTypeOf(loose.groupby('a').agg({ n: ['b', 'count'] })).toEqualTypeOf<DataFrame<{ n: 'int64' }>>();

// @ts-expect-error no such key
flights.groupby('orign');
// @ts-expect-error no such key in a list
flights.groupby(['origin', 'seat']);
// @ts-expect-error no such column of times
flights.groupby(new Grouper({ key: 'when', freq: 'D' }));
// @ts-expect-error no such column
byOrigin.col('dealy');
// @ts-expect-error no such column to aggregate
byOrigin.agg({ total: ['dealy', 'sum'] });
// @ts-expect-error a new name needs a column
byOrigin.agg({ total: 'sum' });
// @ts-expect-error no such aggregation
byOrigin.agg({ delay: 'meen' });
// @ts-expect-error the key is in the index
byOrigin.max().col('origin');
// @ts-expect-error no such column of times
flights.resample('D', { on: 'when' });
// @ts-expect-error no such column of times
flights.rolling('1h', { on: 'when' });

import {
  array,
  concat,
  DataFrame,
  merge,
  mergeAsof,
  type Schema,
  type Series,
  type Timedelta,
  toTimedelta,
} from 'spanframe';
import { expectTypeOf } from 'vitest';

type Num = 'int64' | 'float64';
declare function schemaOf<S extends Schema>(frame: DataFrame<S>): S;

const flights = new DataFrame({
  origin: ['SFO'],
  delay: [5, null],
  air: array(['1h'], { dtype: 'timedelta64[s]' }),
});
const airports = new DataFrame([{ origin: 'SFO', delay: true, city: 'San Francisco' }]);

// The constructor infers the schema from columns, records and dtypes.
expectTypeOf(schemaOf(flights)).toEqualTypeOf<{ origin: 'string'; delay: Num; air: 'duration' }>();
expectTypeOf(schemaOf(airports)).toEqualTypeOf<{ origin: 'string'; delay: 'boolean'; city: 'string' }>();
expectTypeOf(schemaOf(new DataFrame([{ a: 1, b: '1h' }], { dtype: { b: 'timedelta64[s]' } }))).toEqualTypeOf<{
  a: Num;
  b: 'duration';
}>();
expectTypeOf(schemaOf(new DataFrame({ a: toTimedelta(['1h']) }))).toEqualTypeOf<{ a: 'duration' }>();
expectTypeOf(flights.col('air')).toEqualTypeOf<Series<'duration'>>();
expectTypeOf(flights.toRecords()).toEqualTypeOf<
  { origin: string | null; delay: number | null; air: Timedelta | null }[]
>();

// It survives each step.
expectTypeOf(schemaOf(flights.loc([true], ['air']))).toEqualTypeOf<{ air: 'duration' }>();
expectTypeOf(schemaOf(flights.select(['air']))).toEqualTypeOf<{ air: 'duration' }>();
expectTypeOf(schemaOf(flights.drop({ columns: ['air', 'delay'] }))).toEqualTypeOf<{ origin: 'string' }>();
expectTypeOf(schemaOf(flights.setIndex(['origin', 'delay']))).toEqualTypeOf<{ air: 'duration' }>();
expectTypeOf(schemaOf(flights.rename({ columns: { air: 'time' } }))).toEqualTypeOf<{
  origin: 'string';
  delay: Num;
  time: 'duration';
}>();
expectTypeOf(schemaOf(flights.assign({ delay: (f) => f.col('delay').gt(15), source: 'bts' }))).toEqualTypeOf<{
  origin: 'string';
  air: 'duration';
  delay: 'boolean';
  source: 'string';
}>();
expectTypeOf(flights.astype({ delay: 'int8' }).col('delay')).toEqualTypeOf<Series<'int8'>>();
expectTypeOf(flights.query('delay > 1').sortValues('air').dropna()).toEqualTypeOf(flights);
expectTypeOf(concat([flights, flights])).toEqualTypeOf(flights);
expectTypeOf(flights.melt({ idVars: 'origin', varName: 'what' }).col('what')).toEqualTypeOf<Series<'string'>>();
expectTypeOf(flights.eval('delay >= 1')).toEqualTypeOf<Series>();
expectTypeOf(flights.eval('late=delay >= 1')).toEqualTypeOf<DataFrame>();

// A join keeps shared keys once, and suffixes other shared names.
expectTypeOf(schemaOf(flights.merge(airports, { on: 'origin' }))).toEqualTypeOf<{
  origin: 'string';
  delay_x: Num;
  air: 'duration';
  delay_y: 'boolean';
  city: 'string';
}>();
const marked = merge(flights, airports, { on: ['origin'], suffixes: ['', '_there'], indicator: true });
expectTypeOf<keyof ReturnType<typeof marked.row>>().toEqualTypeOf<
  'origin' | 'delay' | 'air' | 'delay_there' | 'city' | '_merge'
>();
expectTypeOf(flights.merge(airports.select(['origin', 'city'])).col('origin')).toEqualTypeOf<Series<'string'>>();
expectTypeOf(mergeAsof(flights, flights, { on: 'air', by: 'origin' }).col('delay_y')).toEqualTypeOf<Series<Num>>();
expectTypeOf(flights.join(airports.select(['city'])).col('city')).toEqualTypeOf<Series<'string'>>();

// A wrong name does not compile, nor does an accessor of another dtype.
// @ts-expect-error
flights.col('delay').dt.days;
// @ts-expect-error
flights.select(['air']).col('delay');
// @ts-expect-error
flights.col('dealy');
// @ts-expect-error
flights.select(['origin', 'dealy']);
// @ts-expect-error
flights.sortValues('dealy');
// @ts-expect-error
flights.drop({ columns: 'dealy' });
// @ts-expect-error
flights.rename({ columns: { dealy: 'x' } });
// @ts-expect-error
flights.astype({ dealy: 'int8' });
// @ts-expect-error
flights.setIndex('dealy');
// @ts-expect-error
flights.merge(airports, { on: 'city' });
// @ts-expect-error
flights.pivotTable({ index: 'dealy' });
// @ts-expect-error
flights.assign({ late: (f) => f.col('dealy') });

// Any frame is a loose frame, which takes any name and remembers what it is told.
const loose: DataFrame = flights;
expectTypeOf(loose.col('anything')).toEqualTypeOf<Series>();
expectTypeOf(loose.assign({ flag: true }).col('flag')).toEqualTypeOf<Series<'boolean'>>();
expectTypeOf(loose.assign({ flag: true }).col('other')).toEqualTypeOf<Series>();
expectTypeOf(loose.astype({ a: 'string' }).col('a')).toEqualTypeOf<Series<'string'>>();
expectTypeOf(
  loose
    .rename({ columns: { a: 'b' } })
    .drop({ columns: 'c' })
    .setIndex('d')
    .col('b'),
).toEqualTypeOf<Series>();
expectTypeOf(loose.merge(airports, { on: 'origin' }).col('anything')).toEqualTypeOf<Series>();
expectTypeOf(new DataFrame([[1, 2]], { columns: ['a', 'b'] })).toEqualTypeOf<DataFrame>();
expectTypeOf(new DataFrame(JSON.parse('[]')).col('anything')).toEqualTypeOf<Series>();
expectTypeOf(flights.resetIndex().col('air')).toEqualTypeOf<Series<'duration'>>();

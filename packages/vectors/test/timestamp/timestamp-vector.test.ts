import { DtypeError, LengthError } from '@spanframe/kernels';
import { CLOCK_FIELDS, DATE_FIELDS, EDGE_FIELDS, Timedelta, Timestamp, toOffset } from '@spanframe/time';
import { array, formatTimes, fromArrow } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const times = (values, tz) => array(values, { dtype: tz ? `datetime64[us, ${tz}]` : 'datetime64[us]' });
const NY = 'America/New_York';

// Times near changes of the clocks, and anywhere in three centuries.
const seconds = fc.oneof(
  fc
    .tuple(fc.constantFrom(1_710_054_000, 1_730_613_600, 1_325_239_200), fc.integer({ min: -300_000, max: 300_000 }))
    .map(([a, b]) => a + b),
  fc.integer({ min: -4e9, max: 5e9 }),
);
const columns = fc
  .tuple(
    fc.array(fc.tuple(seconds, fc.bigInt(0n, 999_999_999n)), { minLength: 1, maxLength: 10 }),
    fc.constantFrom('s', 'ms', 'us', 'ns'),
    fc.constantFrom(null, 'UTC', NY, 'Pacific/Apia', '+05:45'),
  )
  .map(([rows, unit, tz]) =>
    array([...rows.map(([s, ns]) => Timestamp.fromTicks(BigInt(s) * 10n ** 9n + ns, 'ns', tz).asUnit(unit)), null]),
  );

describe('a column acts as its values do', () => {
  const agrees = (column, read) =>
    expect(read(column).toArray().map(String)).toEqual(column.toArray().map((value) => String(value && read(value))));

  test('in every field', () => {
    fc.assert(
      fc.property(columns, (column) => {
        for (const field of Object.keys({ ...DATE_FIELDS, ...EDGE_FIELDS, ...CLOCK_FIELDS }))
          agrees(column, (value) => value[field]);
        for (const method of ['monthName', 'dayName', 'normalize']) agrees(column, (value) => value[method]());
      }),
    );
  });

  test('in rounding, localizing and conversion to periods', () => {
    const rules = { ambiguous: false, nonexistent: 'shift_backward' };
    fc.assert(
      fc.property(columns, (column) => {
        for (const mode of ['floor', 'ceil', 'round']) agrees(column, (value) => value[mode]('30min', rules));
        agrees(column, (value) => value.tzLocalize(null).tzLocalize(NY, rules));
        agrees(column, (value) => value.tzLocalize(null).add(toOffset('2BME')));
        agrees(column, (value) => value.toPeriod('Q-FEB'));
      }),
      { numRuns: 300 },
    );
  });

  test('and its text and its Arrow form give it back', () => {
    fc.assert(
      fc.property(columns, fc.constantFrom('iso', 'printed'), (column, style) =>
        [formatTimes(column, style).astype(column.dtype), fromArrow(column.toArrow())].every((back) =>
          back.equals(column),
        ),
      ),
    );
  });
});

describe('a repeated hour', () => {
  const night = times(['00:30', '01:00', '01:30', '01:00', '01:30', '02:00'].map((clock) => `2024-11-03 ${clock}`));
  const offsetsOf = (ambiguous) => night.tzLocalize(NY, { ambiguous }).strftime('%z').toArray().join(' ');

  test('is inferred from the order of the rows', () => {
    expect(offsetsOf('infer')).toBe('-0400 -0400 -0400 -0500 -0500 -0500');
    expect(() => night.take([0, 1, 2]).tzLocalize(NY, { ambiguous: 'infer' })).toThrow(/cannot infer.*row 1/);
  });

  test('takes a flag for each row', () => {
    expect(offsetsOf([true, false, true, true, false, true])).toBe('-0400 -0500 -0400 -0400 -0500 -0500');
    expect(() => offsetsOf([true])).toThrow(LengthError);
  });

  test('is inferred in rounding too', () => {
    const zoned = night.tzLocalize(NY, { ambiguous: 'infer' });
    expect(zoned.add(new Timedelta('1min')).floor('30min', { ambiguous: 'infer' }).equals(zoned)).toBe(true);
  });
});

describe('zones in arithmetic', () => {
  const [wall, utc, ny] = [undefined, 'UTC', NY].map((tz) => times(['2024-01-01'], tz));

  test('instants subtract across zones, and mix in UTC', () => {
    expect(ny.sub(utc).format().toArray()).toEqual(['5h']);
    expect(String(ny.concat(utc).dtype)).toBe('datetime64[us, UTC]');
  });

  test('an instant is unequal to a wall time on either side, and has no order with it', () => {
    expect([wall.eq(utc), utc.eq(wall)].map((mask) => mask.get(0))).toEqual([false, false]);
    for (const operator of ['lt', 'sub', 'concat']) expect(() => wall[operator](utc)).toThrow(DtypeError);
    expect(() => wall.astype(utc.dtype)).toThrow(/tzLocalize/);
  });

  test('text is read in the zone of the column', () => {
    expect(ny.eq('2024-01-01').and(ny.eq('2024-01-01T05:00Z')).toArray()).toEqual([true]);
  });

  test('a Date is an instant', () => {
    expect(array([new Date(1), new Date(Number.NaN)]).toText()).toEqual(['1970-01-01 00:00:00.001000+00:00', null]);
  });
});

test('the mean is a timestamp, the spread a duration, and there is no sum', () => {
  const days = times(['2024-01-01', '2024-01-02', '2024-01-03', null]);
  expect([String(days.mean()), days.std().format()]).toEqual(['2024-01-02 00:00:00', '1d']);
  expect(() => days.sum()).toThrow(DtypeError);
});

import { DtypeError, OverflowError } from '@spanframe/kernels';
import { Timedelta } from '@spanframe/time';
import { array, formatTimes, fromArrow, toDurations } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const MAX = 2n ** 63n - 1n;
const durations = (values, unit = 'us') => array(values, { dtype: `timedelta64[${unit}]` });
const ticksOf = (vector) => vector.astype('int64').toArray({ bigint: true });
const units = fc.constantFrom('s', 'ms', 'us', 'ns');
const ticks = fc.tuple(fc.bigInt(-MAX, MAX), fc.bigInt(0n, 62n)).map(([value, shift]) => value >> shift);
const columns = fc
  .tuple(fc.array(fc.option(ticks), { maxLength: 8 }), units)
  .map(([values, unit]) => durations(values, unit));
const outcome = (compute) => {
  try {
    return compute().map(String);
  } catch (error) {
    return error.code;
  }
};

describe('a column acts as its values do', () => {
  const agrees = (column, member, read) =>
    expect(
      outcome(() => read(column).toArray()),
      member,
    ).toEqual(outcome(() => column.toArray().map((value) => value && read(value))));

  test('in its fields, its text and its rounding', () => {
    fc.assert(
      fc.property(columns, (column) => {
        for (const field of ['days', 'seconds', 'microseconds', 'nanoseconds'])
          agrees(column, field, (value) => value[field]);
        for (const part of Object.keys(column.components)) agrees(column, part, (value) => value.components[part]);
        for (const mode of ['floor', 'ceil', 'round']) agrees(column, mode, (value) => value[mode]('7min'));
        for (const method of ['totalSeconds', 'format', 'neg', 'abs'])
          agrees(column, method, (value) => value[method]());
        agrees(column, 'asUnit', (value) => value.asUnit('ms'));
      }),
    );
  });

  test('in scaling and in comparison across units', () => {
    const factors = fc.oneof(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(0.3, -1.5, 1 / 3, -7));
    fc.assert(
      fc.property(columns, factors, ticks, units, (column, factor, count, unit) => {
        for (const operator of ['mul', 'div', 'floordiv']) agrees(column, operator, (value) => value[operator](factor));
        for (const operator of ['lt', 'eq'])
          agrees(column, operator, (value) => value[operator](Timedelta.fromTicks(count, unit)));
      }),
      { numRuns: 300 },
    );
  });
});

describe('arithmetic', () => {
  test('an overflow names its row, and none is reported for a missing one', () => {
    const large = durations([0n, MAX], 'ns');
    expect(() => large.add(new Timedelta('1ns'))).toThrow(/row 1/);
    expect(ticksOf(large.where([true, false]).add(new Timedelta('1ns')))).toEqual([1n, null]);
    expect(() => durations([-MAX], 'ns').sub(new Timedelta('1ns'))).toThrow(OverflowError);
  });

  test('division by zero is missing', () => {
    const column = durations([6, 7]);
    expect(ticksOf(column.div([0, 2]))).toEqual([null, 3n]);
    expect(column.divmod(durations([0, 2])).map(ticksOf)).toEqual([
      [null, 3n],
      [null, 1n],
    ]);
  });

  test('a number is no duration', () => {
    expect(() => durations([1]).add(1)).toThrow(DtypeError);
    expect(() => durations([1]).mul(durations([1]))).toThrow(DtypeError);
  });

  test('text beside durations is read with all its digits', () => {
    expect(durations(['1s', null], 's').lt('1.5s').toArray()).toEqual([true, null]);
    expect(durations(['1s', '2s'], 's').isin(['1000ms', '2.5s', 'soon']).toArray()).toEqual([true, false]);
  });
});

describe('reductions', () => {
  test('sums and means are exact', () => {
    expect(durations([2n ** 62n + 1n, -(2n ** 62n)], 'ns').sum().ticks).toBe(1n);
    expect(durations([MAX, MAX - 2n, null], 'ns').mean().ticks).toBe(MAX - 1n);
    expect(durations([MAX, MAX - 2n], 'ns').median().ticks).toBe(MAX - 1n);
    expect(() => durations([MAX, 1n], 'ns').sum()).toThrow(OverflowError);
  });

  test('the spread is a duration, and the mean of nothing is missing', () => {
    expect(durations(['1h', '2h', '3h']).std().format()).toBe('1h');
    expect(durations([null]).mean()).toBeNull();
  });
});

describe('conversion', () => {
  test('both styles of text parse back in every unit', () => {
    fc.assert(
      fc.property(columns, fc.constantFrom('iso', 'printed'), (column, style) =>
        formatTimes(column, style).astype(column.dtype).equals(column),
      ),
      { numRuns: 300 },
    );
  });

  test('one row with nanoseconds decides the unit', () => {
    expect(ticksOf(toDurations(['1us', 'NaT', '1ns'], { operation: 'test' }))).toEqual([1000n, null, 1n]);
  });

  test('one unit serves the whole column', () => {
    const { counts, unit } = durations(['1 days', null, '3h']).toLargestUnit();
    expect([counts.toArray(), unit]).toEqual([[24, null, 3], 'h']);
  });

  test('Arrow shares the memory', () => {
    const column = durations(['1h', null], 'ms');
    const back = fromArrow(column.toArrow());
    expect([back.equals(column), back.ticks.buffer === column.ticks.buffer]).toEqual([true, true]);
  });

  test('the integer that pandas reads as NaT is refused', () => {
    expect(() => array([-MAX - 1n]).astype('timedelta64[ns]')).toThrow(OverflowError);
  });
});

import { FrequencyError } from '@spanframe/kernels';
import { Period, Timedelta, toOffset } from '@spanframe/time';
import { array, fromArrow, toArrowColumn } from '@spanframe/vectors';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const months = array(['2024-01', null, '2024-12'], { dtype: 'period[M]' });

test('a column acts as its values do', () => {
  const freqs = fc.constantFrom('Y-JUN', 'Q-FEB', '2M', 'W-WED', 'B', 'D', 'h', 'min', 'ms');
  const reads = [
    ...['year', 'qyear', 'quarter', 'week', 'day', 'hour', 'minute', 'microsecond', 'startTime', 'endTime'].map(
      (field) => (value) => value[field],
    ),
    (value) => value.add(3),
    (value) => value.strftime(),
  ];
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -5000, max: 5000 }), { minLength: 1 }),
      freqs,
      freqs,
      (ordinals, freq, other) => {
        const periods = ordinals.map((ordinal) => Period.fromOrdinal(ordinal, freq));
        for (const read of [...reads, (value) => value.asfreq(other)]) {
          expect(read(array(periods)).toArray().map(String)).toEqual(periods.map(read).map(String));
        }
      },
    ),
  );
});

test('periods move by counts and offsets, and differ by a count', () => {
  expect(months.add([1, 1, -1]).toText()).toEqual(['2024-02', null, '2024-11']);
  expect(months.sub(toOffset('2ME')).toText()).toEqual(['2023-11', null, '2024-10']);
  expect(months.sub(new Period('2024-01')).toArray()).toEqual([0, null, 11]);
  expect(() => months.add(new Timedelta('1D'))).toThrow(FrequencyError);
});

test('one column has one frequency', () => {
  expect(() => array([new Period('2024'), new Period('2024-01')])).toThrow(/row 1.*asfreq/);
});

test('Arrow carries the frequency as pandas does', () => {
  const { field, data } = toArrowColumn(months, 'month');
  expect([...field.metadata.values()]).toEqual(['pandas.period', '{"freq": "M"}']);
  expect(fromArrow(data, field).equals(months)).toBe(true);
});

import { DtypeError, LengthError, OptionError, ParseError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import { array, fromArrow, Interval, IntervalVector, slice, toArrowColumn } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';
import { throughIpc } from '../through-ipc.ts';

const spans = IntervalVector.fromTuples([[0, 2], null, [3, 3], [4, 9]]);

describe('building', () => {
  test('ends, breaks, pairs, values and text give the same column', () => {
    const expected = IntervalVector.fromArrays([0, 1], [1, 2], { closed: 'left' });
    expect(expected.dtype.name).toBe('interval[int64, left]');
    for (const built of [
      IntervalVector.fromBreaks([0, 1, 2], { closed: 'left' }),
      IntervalVector.fromTuples(expected.toTuples(), { dtype: 'interval[int64, left]' }),
      array(expected.toArray()),
      expected.astype('string').astype('interval'),
    ]) {
      expect(built.equals(expected)).toBe(true);
    }
  });

  test('ends of different widths or units take the wider one', () => {
    expect(IntervalVector.fromArrays([0], [0.5]).dtype.name).toBe('interval[float64, right]');
    const [left, right] = ['s', 'ms'].map((unit) => array(['1s'], { dtype: `timedelta64[${unit}]` }));
    expect(IntervalVector.fromArrays(left, right).dtype.name).toBe('interval[timedelta64[ms], right]');
  });

  const noon = (tz) => new Timestamp('2024-01-01 12:00', { tz });
  test.each([
    ['left above right', () => IntervalVector.fromArrays([0, 5], [1, 4]), /row 1 are 5 and 4/],
    ['one end missing', () => IntervalVector.fromArrays([0, 5], [1, null]), /row 1 .* both must be missing/],
    [
      'mixed closed sides',
      () => array([new Interval(0, 1), new Interval(0, 1, { closed: 'both' })]),
      /row 1 is closed 'both'/,
    ],
    ['different kinds', () => IntervalVector.fromArrays([null, 0], [null, new Timedelta('1h')]), /row 1/],
    ['different zones', () => IntervalVector.fromArrays([noon('Asia/Tokyo')], [noon('UTC')]), /row 0 .* one zone/],
    ['zones mixed in a list', () => IntervalVector.fromBreaks([noon('Asia/Tokyo'), noon('UTC')]), /row 1/],
    ['text', () => IntervalVector.fromBreaks(['a', 'b']), /row 0/],
    ['no pair', () => IntervalVector.fromTuples([[0, 1], [2]]), /row 1 is not a pair/],
  ])('%s is refused with its row', (_, build, message) => {
    expect(build).toThrow(message);
  });

  test('closed must agree with the dtype', () => {
    expect(() => IntervalVector.fromBreaks([0, 1], { closed: 'both', dtype: 'interval[int64, left]' })).toThrow(
      OptionError,
    );
  });
});

describe('row by row', () => {
  test('a missing interval has no measures', () => {
    expect(spans.mid.toArray()).toEqual([1, null, 3, 6.5]);
    expect(spans.lengths.toArray()).toEqual([2, null, 0, 5]);
    expect(spans.isEmpty.toArray()).toEqual([false, null, true, false]);
    expect(spans.toTuples({ naTuple: false })[1]).toBeNull();
  });

  test('the midpoint of huge ends does not overflow', () => {
    expect(IntervalVector.fromArrays([2n ** 63n - 2n], [2n ** 63n - 1n]).mid.get(0)).toBe(2 ** 63);
    expect(IntervalVector.fromArrays([1e308], [1.5e308]).mid.get(0)).toBe(1.25e308);
  });

  test('contains takes one value or a column, of points or intervals', () => {
    expect(spans.contains(2).toArray()).toEqual([true, null, false, false]);
    expect(spans.contains([0, 1, null, 4.5]).toArray()).toEqual([false, null, null, true]);
    expect(spans.contains(new Interval(4, 5)).toArray()).toEqual([false, null, false, true]);
    expect(spans.contains(null).nullCount).toBe(4);
    expect(() => spans.contains([1, 2])).toThrow(LengthError);
    expect(() => spans.contains('noon')).toThrow(DtypeError);
  });

  test('overlaps takes intervals only', () => {
    expect(spans.overlaps(new Interval(2, 4, { closed: 'both' })).toArray()).toEqual([true, null, false, false]);
    expect(spans.overlaps(spans).toArray()).toEqual([true, null, false, true]);
    expect(() => spans.overlaps(1)).toThrow(DtypeError);
  });

  test('isNonOverlappingMonotonic holds in either direction, unless closed ends touch', () => {
    const steps = IntervalVector.fromBreaks([0, 1, 2]);
    const answers = [steps, steps.take([1, 0]), steps.setClosed('both'), spans].map((v) => v.isNonOverlappingMonotonic);
    expect(answers).toEqual([true, true, false, false]);
  });
});

describe('Arrow', () => {
  test("is pandas' struct, with null children under a missing interval", () => {
    const { field, data } = toArrowColumn(spans.astype('interval[float64]'), 'span');
    expect(Object.fromEntries(field.metadata)).toEqual({
      'ARROW:extension:name': 'pandas.interval',
      'ARROW:extension:metadata': '{"subtype":"double","closed":"right"}',
    });
    expect(field.type.children.map(({ name }) => name)).toEqual(['left', 'right']);
    expect([data, ...data.children].map(({ nullCount }) => nullCount)).toEqual([1, 1, 1]);
  });

  test.each(['int8', 'uint64', 'float32', 'timedelta64[ms]', 'datetime64[ns, Asia/Tokyo]'])(
    '%s ends come back, sliced too',
    (subtype) => {
      const vector = spans.astype(`interval[${subtype}, both]`);
      expect(fromArrow(vector.toArrow()).equals(vector)).toBe(true);
      expect(fromArrow(vector.toArrow().slice(1, 3)).equals(vector.iloc(slice(1, 3)))).toBe(true);
    },
  );

  test("columns whose parts share memory survive apache-arrow's writer", () => {
    const breaks = array([...Array(65).keys()]);
    const steps = IntervalVector.fromBreaks(breaks);
    for (const vector of [
      steps,
      IntervalVector.fromArrays(breaks, breaks),
      steps.where(steps.left.ne(3)),
      steps.shift(1),
    ]) {
      expect(throughIpc(vector).equals(vector)).toBe(true);
    }
  });

  test('metadata without a closed side is refused', () => {
    const { field, data } = toArrowColumn(spans, 'span');
    field.metadata.set('ARROW:extension:metadata', '{');
    expect(() => fromArrow(data, field)).toThrow(ParseError);
  });
});

import { cut, DataFrame, IntervalIndex, qcut } from '@spanframe/frame';
import { useEngine } from '@spanframe/kernels';
import { array, slice } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agree, lengths, patterns, tile } from './agree.ts';

const floats = (values) => array(values, { dtype: 'float64' });
const numbers = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(Infinity, -Infinity),
);
const breaks = fc
  .uniqueArray(numbers, { minLength: 2, maxLength: 40, size: 'max', comparator: 'IsStrictlyEqual' })
  .map((edges) => floats(edges.sort((a, b) => a - b)));
const closings = fc.constantFrom('left', 'right', 'both', 'neither');

describe('WebAssembly and TypeScript agree on', () => {
  test('bins between edges, and the lookup of disjoint intervals', () => {
    fc.assert(
      fc.property(
        patterns(fc.option(numbers)),
        lengths,
        breaks,
        fc.boolean(),
        fc.boolean(),
        (pattern, length, edges, right, includeLowest) => {
          const points = floats(tile(pattern, length));
          agree(() => cut(points, edges, { right, includeLowest, labels: false }).toArray());
          agree(() => IntervalIndex.fromBreaks(edges, { closed: right ? 'right' : 'left' }).getIndexer(points));
        },
      ),
    );
  });

  test('bins of equal size', () => {
    fc.assert(
      fc.property(patterns(fc.option(numbers)), lengths, fc.integer({ min: 1, max: 12 }), (pattern, length, q) => {
        const points = floats(tile(pattern, length).map((value, row) => value && value + (row % 101)));
        agree(() =>
          qcut(points, q, { duplicates: 'drop', labels: false, retbins: true }).map((part) => part.toArray()),
        );
      }),
    );
  });

  const spans = (count) =>
    fc
      .tuple(
        fc.integer({ min: 1, max: 996 }),
        patterns(fc.oneof({ weight: 9, arbitrary: fc.nat(12) }, { weight: 1, arbitrary: fc.nat(150) })),
      )
      .map(([stride, widths]) => {
        const start = Array.from({ length: count }, (_, row) => (row * stride) % 997);
        const end = tile(widths, count).map((width, row) => start[row] + width);
        const key = start.map((_, row) => (row % 13 === 0 ? count : (row * stride) % 5));
        return new DataFrame({ row: start.map((_, row) => row), start, end, key });
      });
  const pairsOf = (joined) =>
    joined.columns.filter((name) => name.startsWith('row')).map((name) => joined.col(name).toArray());

  test('the pairs of a join, with or without a key', () => {
    fc.assert(
      fc.property(
        spans(700),
        spans(400),
        closings,
        fc.boolean(),
        fc.constantFrom('inner', 'left', 'semi'),
        fc.constantFrom([], ['key']),
        (left, right, closed, points, how, by) => {
          const rightOn = ['start', 'end'];
          agree(() =>
            pairsOf(left.joinIntervals(right, { leftOn: points ? 'end' : rightOn, rightOn, closed, how, by })),
          );
        },
      ),
    );
  });

  describe('frames large enough to be dealt into regions, in more than one batch:', () => {
    const scattered = (length, seed) => {
      const row = Int32Array.from({ length }, (_, at) => at);
      const start = array(row.map((at) => (at * seed) % 400_009)).where(array(row).mod(1000).ne(7));
      return new DataFrame({ start, end: start.add(array(row).mod(4)), key: row.map((at) => (at % seed) % 5), row });
    };
    const [left, right] = [scattered(400_000, 7919), scattered(360_000, 4513)];
    const intervals = (frame) => IntervalIndex.fromArrays(frame.col('start'), frame.col('end'));
    const join = (options) => () => left.joinIntervals(right, { on: ['start', 'end'], ...options });

    test.each([
      ['a left join', join({ how: 'left' })],
      ['a join by key', join({ by: 'key' })],
      ['points by key', join({ leftOn: 'start', by: 'key' })],
      ['a semi join', join({ leftOn: 'start', how: 'semi' })],
      [
        'a lookup, in reverse',
        () =>
          array(
            IntervalIndex.fromBreaks(array(right.col('row')))
              .iloc(slice(null, null, -1))
              .getIndexer(left.col('start')),
          ),
      ],
      ['counts', () => intervals(left).countOverlaps(intervals(right))],
      ['a lookup', () => array(IntervalIndex.fromBreaks(array(right.col('row'))).getIndexer(left.col('start')))],
    ])('%s', (_, compute) => {
      useEngine('typescript');
      const expected = compute();
      expect(useEngine('wasm')).toBe('wasm');
      expect(expected.length).toBeGreaterThan(10_000);
      expect(compute().equals(expected)).toBe(true);
    });
  });

  test.each([200, 256, 257, 900])('a join in which one point alone has %i matches', (count) => {
    const rows = (length) => Array.from({ length }, (_, row) => row);
    const points = new DataFrame({ row: rows(2000), at: rows(2000) });
    const nest = new DataFrame({
      row: rows(count),
      start: rows(count).map((row) => 0.9 - row / 2000),
      end: tile([1.5], count),
    });
    const pairs = agree(() => pairsOf(points.joinIntervals(nest, { leftOn: 'at', rightOn: ['start', 'end'] })));
    expect(pairs).toBe(String([tile([1], count), rows(count)]));
  });
});

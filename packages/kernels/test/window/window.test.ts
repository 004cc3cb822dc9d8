import {
  Bitmap,
  choiceSummary,
  decayingCovariances,
  decayingSums,
  firstDisorder,
  momentSummary,
  pairSummary,
  slidingCounts,
  slidingDistinctCounts,
  slidingQuantiles,
  slidingRanks,
  slidingSums,
  summarizeWindows,
  windowsByRows,
  windowsByTime,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const moment = (values, power) => sum(values.map((value) => (value - sum(values) / values.length) ** power));
const sorted = (values) => values.toSorted((a, b) => a - b);
const bounds = (windows) =>
  Array.from(windows.blocks(), ({ starts, ends }) => Array.from(starts, (start, k) => [start, ends[k]])).flat();
const whole = (length, minPeriods = 1) => ({ runs: Int32Array.of(0, length), step: 1, minPeriods });

/** A missing row holds NaN, which would spoil any result that looked at it. */
function column(cells) {
  return {
    values: Float64Array.from(cells, (cell) => cell ?? Number.NaN),
    validity: Bitmap.from(cells.length, (row) => cells[row] !== null),
  };
}

function expectClose(actual, expected) {
  const near = (value, row) =>
    Math.abs(value - expected[row]) <= 1e-9 * (1 + Math.abs(value)) ? expected[row] : value;
  expect([...actual].map(near)).toEqual(expected);
}

const cells = fc.array(fc.option(fc.integer({ min: -9, max: 9 })), { maxLength: 120, size: 'max' });
const layouts = fc
  .record({
    cells,
    cuts: fc.array(fc.nat(120), { maxLength: 3 }),
    step: fc.constantFrom(1, 1, 3),
    minPeriods: fc.nat(3),
  })
  .map(({ cells, cuts, ...places }) => {
    const runs = Int32Array.from([0, ...cuts, cells.length], (cut) => Math.min(cut, cells.length)).sort();
    const runOf = (row) => [runs.findLast((start) => start <= row), runs.find((start) => start > row)];
    return {
      cells,
      places: { ...places, runs },
      runOf,
      rows: [...cells.keys()].filter((row) => row % places.step === 0),
    };
  });
const reaches = fc.record({
  back: fc.oneof(fc.integer({ min: -1, max: 50 }), fc.constant(Infinity)),
  ahead: fc.integer({ min: -1, max: 6 }),
});

describe('bounds', () => {
  test('a window of rows holds those within its reach and its run', () => {
    fc.assert(
      fc.property(layouts, reaches, ({ cells, places, runOf, rows }, { back, ahead }) => {
        const within = (row) =>
          [...cells.keys()].slice(...runOf(row)).filter((other) => other >= row - back && other <= row + ahead);
        const held = bounds(windowsByRows(places, { back, ahead })).map((ends) => [...cells.keys()].slice(...ends));
        expect(held).toEqual(rows.map(within));
      }),
    );
  });

  test('a window of time is exact at any distance, whether times rise or fall', () => {
    const scales = fc.constantFrom(1n, 2n ** 31n, 2n ** 54n + 1n, 2n ** 63n / 141n);
    const reach = fc.bigInt(-1n, 30n);
    fc.assert(
      fc.property(
        layouts,
        scales,
        fc.constantFrom(1n, -1n),
        reach,
        fc.option(reach),
        (layout, scale, sign, back, ahead) => {
          const { cells, places, runOf, rows } = layout;
          const counts = cells.map((_, row) =>
            BigInt(sum(cells.slice(0, row).map((cell) => Math.abs(cell) % 3)) - 100),
          );
          const times = BigInt64Array.from(counts, (count) => sign * count * scale);
          const holds = (row, other) =>
            counts[row] - counts[other] <= back &&
            (ahead === null ? other <= row : counts[other] - counts[row] <= ahead);
          const windows = windowsByTime(places, times, { back: back * scale, ahead: ahead && ahead * scale });
          expect(firstDisorder(times, places.runs, true)).toBe(-1);
          expect(bounds(windows).map((ends) => [...cells.keys()].slice(...ends))).toEqual(
            rows.map((row) => [...cells.keys()].slice(...runOf(row)).filter((other) => holds(row, other))),
          );
        },
      ),
    );
  });

  test('times may start again in each run, but not turn within one', () => {
    const times = BigInt64Array.of(1n, 2n ** 31n, 2n ** 31n - 1n, 2n ** 40n);
    expect(firstDisorder(times, Int32Array.of(0, 2, 4), false)).toBe(-1);
    expect(firstDisorder(times, Int32Array.of(0, 4), true)).toBe(2);
  });
});

const STATISTICS = {
  sum: [(values, windows) => slidingSums(values, windows, 'sum'), sum],
  mean: [(values, windows) => slidingSums(values, windows, 'mean'), (own) => sum(own) / own.length],
  min: [(values, windows) => summarizeWindows(choiceSummary(values, 'min'), windows), (own) => sorted(own)[0]],
  max: [(values, windows) => summarizeWindows(choiceSummary(values, 'max'), windows), (own) => sorted(own).at(-1)],
  first: [(values, windows) => summarizeWindows(choiceSummary(values, 'first'), windows), (own) => own[0]],
  last: [(values, windows) => summarizeWindows(choiceSummary(values, 'last'), windows), (own) => own.at(-1)],
  variance: [
    (values, windows) =>
      summarizeWindows(
        momentSummary(values, 2, (n, m2) => m2 / n),
        windows,
      ),
    (own) => moment(own, 2) / own.length,
  ],
  'third and fourth moment': [
    (values, windows) =>
      summarizeWindows(
        momentSummary(values, 4, (n, _, m3, m4) => (m3 + m4) / n),
        windows,
      ),
    (own) => (moment(own, 3) + moment(own, 4)) / own.length,
  ],
  covariance: [
    (x, windows) =>
      summarizeWindows(
        pairSummary(x, { ...x, values: x.values.map((value) => 5 - 2 * value) }, (n, xy, xx, yy) => (xy + xx + yy) / n),
        windows,
      ),
    (own) => (3 * moment(own, 2)) / own.length,
  ],
  quantile: [
    (values, windows) => slidingQuantiles(values, windows, 0.5, 'lower'),
    (own) => sorted(own)[(own.length - 1) >> 1],
  ],
  'distinct count': [slidingDistinctCounts, (own) => new Set(own).size],
};

describe.each(Object.entries(STATISTICS))('the sliding %s', (_, [slide, direct]) => {
  const check = (cells, windows) => {
    const present = bounds(windows).map((ends) => cells.slice(...ends).filter((cell) => cell !== null));
    const expected = present.map((own) => (own.length < windows.minPeriods ? undefined : direct(own)) ?? Number.NaN);
    expectClose(slide(column(cells), windows), expected);
  };

  test('is that of each window on its own', () => {
    fc.assert(fc.property(layouts, reaches, ({ cells, places }, reach) => check(cells, windowsByRows(places, reach))));
  });

  test('carries on from one block of windows to the next', () => {
    const long = Array.from({ length: 9000 }, (_, row) => (row % 7 ? (row * row) % 19 : null));
    check(long, windowsByTime(whole(9000), BigInt64Array.from(long.keys(), BigInt), { back: 20n, ahead: null }));
  });

  test.each([1e300, -Infinity])('keeps no trace of %d once it has left', (huge) => {
    const tail = [0.1, 0.2, 0.7, 0.3, 0.5, 0.4, 0.9];
    for (const step of [1, 2]) {
      const after = (start) =>
        slide(column([start, ...tail]), windowsByRows({ ...whole(8), step }, { back: 2, ahead: 0 }));
      expect(after(huge).slice(step === 1 ? 3 : 2)).toEqual(after(0).slice(step === 1 ? 3 : 2));
    }
  });
});

test('counts go by the rows of a window, and ranks by its last', () => {
  const [values, windows] = [column([3, null, 1, 3, 3]), windowsByRows(whole(5, 2), { back: 2, ahead: 0 })];
  const ranks = (options) =>
    [...slidingRanks(values, windows, { method: 'average', ascending: true, pct: false, ...options })].slice(2);
  expect([...slidingCounts(values.validity, windows)]).toEqual([Number.NaN, 1, 2, 2, 3]);
  expect([ranks({}), ranks({ method: 'min', ascending: false }), ranks({ method: 'max', pct: true })]).toEqual([
    [1, 2, 2.5],
    [2, 1, 1],
    [0.5, 1, 1],
  ]);
});

test('fading sums, means and variances are those of explicit weights', () => {
  fc.assert(
    fc.property(layouts, fc.constantFrom(0.1, 0.5, 0.9), fc.boolean(), ({ cells, places, runOf }, alpha, ignoreNa) => {
      const decay = { ...places, alpha, adjust: true, ignoreNa };
      const direct = (statistic) =>
        cells.map((_, row) => {
          const past = cells
            .slice(runOf(row)[0], row + 1)
            .filter((cell) => cell !== null || !ignoreNa)
            .reverse();
          const weighted = (term) =>
            sum(past.map((cell, age) => (cell === null ? 0 : (1 - alpha) ** age * term(cell))));
          return past.filter((cell) => cell !== null).length < Math.max(1, places.minPeriods)
            ? Number.NaN
            : statistic(weighted);
        });
      const mean = (weighted, term = Number) => weighted(term) / weighted(() => 1);
      const values = column(cells);
      expectClose(
        decayingSums(values, decay, 'sum'),
        direct((weighted) => weighted(Number)),
      );
      expectClose(decayingSums(values, decay, 'mean'), direct(mean));
      expectClose(
        decayingCovariances(values, values, decay, true),
        direct((weighted) => mean(weighted, (x) => x * x) - mean(weighted) ** 2),
      );
    }),
    { numRuns: 40 },
  );
});

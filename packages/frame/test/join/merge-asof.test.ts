import fc from 'fast-check';
import { array, DataFrame, mergeAsof, toDatetime } from 'spanframe';
import { describe, expect, test } from 'vitest';

describe('mergeAsof', () => {
  test('it agrees with a scan in every direction, by group, with and without exact matches', () => {
    const rows = fc.array(fc.record({ t: fc.nat(12), g: fc.nat(2) })).map((list) => list.toSorted((a, b) => a.t - b.t));
    const options = fc.record({
      direction: fc.constantFrom('backward', 'forward', 'nearest'),
      allowExactMatches: fc.boolean(),
      tolerance: fc.nat(12),
    });
    const frameOf = (list) => new DataFrame(list, { dtype: { t: 'int64', g: 'int64' } });
    fc.assert(
      fc.property(rows, rows, options, (left, right, settings) => {
        const scan = ({ t, g }) => {
          const gap = (row) => (row === undefined ? Infinity : Math.abs(right[row].t - t));
          const near = [...right.keys()].filter(
            (row) =>
              right[row].g === g && gap(row) <= settings.tolerance && (settings.allowExactMatches || gap(row) > 0),
          );
          const [backward, forward] = [
            near.findLast((row) => right[row].t <= t),
            near.find((row) => right[row].t >= t),
          ];
          return (
            { backward, forward, nearest: gap(forward) < gap(backward) ? forward : backward }[settings.direction] ??
            null
          );
        };
        const result = mergeAsof(frameOf(left), frameOf(right).assign({ row: [...right.keys()] }), {
          on: 't',
          by: 'g',
          ...settings,
        });
        expect(result.col('row').toArray()).toEqual(left.map(scan));
      }),
    );
  });

  test('times take a duration as their tolerance, exact to the nanosecond', () => {
    const trades = new DataFrame({ at: toDatetime(['2024-01-01 00:00:02', '2024-01-01 00:00:02.000000001']) });
    const quotes = new DataFrame({ at: toDatetime(['2024-01-01']), bid: [7] });
    expect(mergeAsof(trades, quotes, { on: 'at', tolerance: '2s' }).col('bid').toArray()).toEqual([7, null]);
    expect(() => mergeAsof(trades, quotes, { on: 'at', tolerance: 2 })).toThrow(/no distance/);
    expect(() => mergeAsof(trades, quotes, { on: 'at', tolerance: '-2s' })).toThrow(/negative/);
  });

  test('the gap between narrow integers does not overflow', () => {
    const side = (t) => new DataFrame({ t: array([t], { dtype: 'int8' }), v: [t] });
    expect(mergeAsof(side(100), side(-100), { on: 't', direction: 'nearest' }).row(0).v_y).toBe(-100);
  });

  test('a key that is unsorted, missing or no measure is refused by name', () => {
    const attempt = (t) => () => mergeAsof(new DataFrame({ t }), new DataFrame({ t }), { on: 't' });
    expect(attempt([2, 1])).toThrow(/left key 't' is not sorted/);
    expect(attempt([1, null])).toThrow(/left key 't' is missing at row 1/);
    expect(attempt(['a'])).toThrow(/left key 't' is string/);
  });
});

import { Series, toDatetime, toTimedelta } from '@spanframe/frame';
import {
  firstDrop,
  groupsOfRuns,
  INT64_MAX,
  placeCuts,
  slidingSums,
  sumFloats,
  windowsByRows,
  windowsByTime,
} from '@spanframe/kernels';
import { array } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agree, lengths, patterns, tile } from './agree.ts';

const ticksOf = ({ values }) => [values.dtype, values.astype('int64').toArray({ bigint: true })];
const two = (max) => fc.nat(max).map((count) => String(count).padStart(2, '0'));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const clocks = (most) =>
  joined(two(24), ':', two(60), ':', two(60), fc.stringMatching(new RegExp(`^(\\.[0-9]{0,${most}})?$`)));

/** Mostly the text as it is; otherwise cut short, or with one character changed. */
const damaged = (texts) =>
  fc
    .tuple(texts, fc.nat(120), fc.constantFrom(...'/:09-+. TZé'), fc.nat(3))
    .map(
      ([text, at, character, kind]) =>
        text.slice(0, at) + (kind && at < text.length ? character + text.slice(at + 1) : ''),
    );

describe('WebAssembly and TypeScript agree on', () => {
  test('parsed timestamps', () => {
    const years = fc
      .oneof(fc.integer({ min: 1660, max: 2280 }), fc.nat(9999))
      .map((year) => String(year).padStart(4, '0'));
    const dates = joined(years, '-', two(13), '-', two(32));
    const columns = fc
      .tuple(fc.constantFrom('', '', 'Z', '+00:00', '-03:30', '+01:00'), fc.constantFrom(6, 10))
      .chain(([zone, most]) => {
        const stamps = joined(dates, fc.constantFrom('T', ' '), clocks(most), zone);
        return patterns(fc.option(damaged(zone ? stamps : fc.oneof(stamps, dates))));
      });
    fc.assert(
      fc.property(columns, fc.boolean(), fc.constantFrom('coerce', 'coerce', 'raise'), (texts, utc, errors) => {
        agree(() => ticksOf(toDatetime(new Series(tile(texts, 300), { dtype: 'string' }), { utc, errors })));
      }),
    );
  });

  test('parsed durations', () => {
    const days = joined(
      fc.constantFrom('', '-'),
      fc.oneof(fc.nat(120), fc.nat(200_000)),
      fc.constantFrom(' day ', ' days ', ' days +'),
    );
    const columns = fc
      .constantFrom(6, 10)
      .chain((most) => patterns(fc.option(damaged(joined(fc.oneof(days, fc.constantFrom('', '-')), clocks(most))))));
    fc.assert(
      fc.property(columns, (texts) => {
        agree(() => ticksOf(toTimedelta(new Series(tile(texts, 300), { dtype: 'string' }), { errors: 'coerce' })));
      }),
    );
  });

  test.each(['s', 'ms', 'us', 'ns'])('several blocks of text read as %s', (unit) => {
    const texts = tile(['2024-02-28 23:59:59.125', '2024-02-29', null, '1969-12-31T00:00:01', 'March 3, 2001'], 5000);
    expect(agree(() => ticksOf(new Series(texts).tail(4990).astype(`datetime64[${unit}]`)))).toContain(',-86399');
  });

  test('wall times, instants and floors in a zone', () => {
    const seconds = fc.oneof(
      fc.integer({ min: 1_709_000_000, max: 1_712_000_000 }),
      fc.integer({ min: -1e8, max: 1e8 }),
    );
    const zones = fc.constantFrom('America/New_York', 'Australia/Lord_Howe', '+05:45');
    const lenient = { ambiguous: 'NaT', nonexistent: 'NaT' };
    fc.assert(
      fc.property(
        patterns(fc.option(seconds)),
        zones,
        fc.constantFrom('s', 'ns'),
        fc.constantFrom('D', '15min'),
        (pattern, zone, unit, freq) => {
          const counts = tile(pattern, 4200).map((count, row) => count && count + 97 * row);
          const walls = new Series(array(counts, { dtype: 'datetime64[s]' }).asUnit(unit));
          const zoned = walls.dt.tzLocalize('UTC').dt.tzConvert(zone);
          agree(() =>
            [walls.dt.tzLocalize(zone, lenient), zoned.dt.tzLocalize(null), zoned.dt.floor(freq, lenient)].map(ticksOf),
          );
          agree(() => zoned.dt.hour.toArray());
        },
      ),
      { numRuns: 25 },
    );
  });

  const numbers = patterns(
    fc.option(
      fc.oneof(
        { weight: 30, arbitrary: fc.double({ min: -1e9, max: 1e9, noNaN: true }) },
        { weight: 20, arbitrary: fc.nat().map((count) => count / 7) },
        { weight: 1, arbitrary: fc.constantFrom(Infinity, -Infinity, 1e300) },
      ),
    ),
  );
  const sums = (pattern, length, windows) => {
    const { data: values, validity } = array(tile(pattern, length), { dtype: 'float64' });
    return ['sum', 'mean'].map((name) =>
      Buffer.from(
        slidingSums({ values, validity }, windows, name).map((sum) => (Number.isNaN(sum) ? -7 : sum)).buffer,
      ).toString('base64'),
    );
  };

  test('every bit of the sums over windows of rows', () => {
    const reach = fc.record({ back: fc.oneof(fc.nat(120), fc.nat(20_000)), ahead: fc.integer({ min: -1, max: 400 }) });
    fc.assert(
      fc.property(
        numbers,
        lengths,
        reach,
        fc.nat(3),
        fc.constantFrom(1, 1, 3),
        (pattern, length, rows, minPeriods, step) => {
          const runs = Int32Array.of(0, 5, length >> 1, length);
          agree(() => sums(pattern, length, windowsByRows({ runs, step, minPeriods }, rows)));
        },
      ),
    );
  });

  test('every bit of the sums over windows of time', () => {
    const reach = fc.record({
      back: fc.oneof(fc.bigInt(-1n, 60n), fc.bigInt(0n, 2n ** 64n)),
      ahead: fc.option(fc.bigInt(-1n, 9n), { freq: 2 }),
    });
    const origins = fc.constantFrom(0n, -INT64_MAX, INT64_MAX - 90_000n);
    fc.assert(
      fc.property(
        numbers,
        lengths,
        patterns(fc.bigInt(0n, 9n)),
        origins,
        reach,
        (pattern, length, gaps, origin, ticks) => {
          let time = origin;
          const times = BigInt64Array.from(tile(gaps, length), (gap) => (time += gap));
          const places = { runs: Int32Array.of(0, 100, length), step: 1, minPeriods: 1 };
          agree(() => sums(pattern, length, windowsByTime(places, times, ticks)));
        },
      ),
    );
  });

  test('the sums of runs, empty ones included', () => {
    fc.assert(
      fc.property(
        numbers,
        lengths,
        patterns(fc.oneof(fc.nat(9000), fc.constantFrom(0, 4096))),
        (pattern, length, cuts) => {
          const runs = Int32Array.of(0, ...cuts.map((cut) => Math.min(cut, length)), length).sort();
          agree(() => sumFloats(Float64Array.from(tile(pattern, length)), null, groupsOfRuns(runs)));
        },
      ),
    );
  });

  test.each([2, 5, 4095, 4096, 4097, 8191, 8999])('a drop in the times at row %i', (row) => {
    const times = BigInt64Array.from({ length: 9000 }, (_, at) => BigInt(at === row ? -1 : at >> 1));
    expect(agree(() => [firstDrop(times, 1, 9000), firstDrop(times, row, 9000)])).toBe(`${row},-1`);
  });
});

test('a cut is placed after the times below it, or on the right also after those equal to it', () => {
  const rising = fc
    .array(fc.bigInt(-40n, 40n), { maxLength: 30, size: 'max' })
    .map((ticks) => BigInt64Array.from(ticks).sort());
  fc.assert(
    fc.property(
      patterns(fc.bigInt(-40n, 40n)),
      lengths,
      rising,
      fc.constantFrom('left', 'right'),
      (pattern, length, cuts, side) => {
        const times = BigInt64Array.from(tile(pattern, length)).sort();
        const before = (cut) => times.findLastIndex((time) => time < cut || (side === 'right' && time === cut)) + 1;
        expect(agree(() => placeCuts(times, cuts, side))).toBe(String(Array.from(cuts, before)));
      },
    ),
  );
});

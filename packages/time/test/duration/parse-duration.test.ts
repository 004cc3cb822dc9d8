import { OverflowError, ParseError, SpanframeError } from '@spanframe/kernels';
import { parseDuration, Reading, Timedelta } from '@spanframe/time';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const MAX = 2n ** 63n - 1n;
const durations = fc
  .tuple(fc.bigInt(-MAX, MAX), fc.bigInt(0n, 62n), fc.constantFrom('us', 'ns'))
  .map(([ticks, shift, unit]) => Timedelta.fromTicks(ticks >> shift, unit));

describe('reading durations', () => {
  test.each([
    ['1 days 06:05:01.00003', 108_301.00003],
    ['15.5us', 0.0000155],
    ['1h30min', 5400],
    ['1 day, 2:03:04', 93_784],
    ['26:03:00', 93_780],
    ['-1 days +23:30:00', -1800],
    ['-1 days 23:30:00', -1800],
    ['-00:06:00', -360],
    ['-1d 2h', -93_600],
    ['2T 3S 4L', 123.004],
    ['PT3.5H', 12_600],
    ['PT3,5H', 12_600],
    ['PT100H', 360_000],
    ['P2W', 1_209_600],
    ['P0Y0M1D', 86_400],
    ['-P1DT1H', -90_000],
    ['P-1DT1H', -82_800],
  ])('%s is %d seconds', (text, seconds) => {
    expect(new Timedelta(text).totalSeconds()).toBe(seconds);
  });

  test.each(['1,5h', 'PT1H1H', 'PT1S1M', 'P1H', 'P', 'PT', '4:10:00 PM', '1 days -2h', '3 apples', '1.2.3s', '-', 'h'])(
    '%s is refused',
    (text) => expect(() => new Timedelta(text)).toThrow(ParseError),
  );

  test.each(['P1M', 'P1Y', '1M', '2 years'])('%s has no fixed length', (text) => {
    expect(() => new Timedelta(text)).toThrow(/no fixed length/);
  });

  test('the unit is microseconds unless the text needs nanoseconds', () => {
    expect(['1s', '1.000000s', '1.0000000s', '1.5us', '0ns'].map((text) => new Timedelta(text).unit)).toEqual([
      'us',
      'us',
      'ns',
      'ns',
      'ns',
    ]);
  });

  test('digits below a nanosecond are cut', () => {
    expect(new Timedelta('1.9999999999s').ticks).toBe(1_999_999_999n);
    expect(new Timedelta('00:00:01.9999999999').ticks).toBe(1_999_999_999n);
  });

  test('the range is checked once, in the unit of the result', () => {
    expect(new Timedelta('200000 days').days).toBe(200_000);
    expect(new Timedelta('-106752 days +00:12:43.145224193').equals(Timedelta.min)).toBe(true);
    expect(() => new Timedelta('200000 days 1ns')).toThrow(OverflowError);
  });

  test('every form that a duration prints in parses back', () => {
    fc.assert(
      fc.property(durations, (duration) => {
        for (const text of [String(duration), duration.isoformat(), duration.toJSON(), duration.format()]) {
          expect(new Timedelta(text).value).toBe(duration.value);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('fuzzing', () => {
  const pieces = [
    'P',
    'T',
    'D',
    'H',
    'M',
    'S',
    '-',
    '+',
    '.',
    ',',
    ':',
    ' ',
    ' days',
    ' day',
    '00',
    '1',
    '59',
    '1234567',
    '02:03:04',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''));

  test('the byte reader and the general parser agree', () => {
    const read = (text) => {
      const reading = new Reading();
      return parseDuration(text, reading) ? null : [reading.value, reading.precise];
    };
    // A leading space keeps the text away from the byte reader.
    fc.assert(
      fc.property(texts, (text) => {
        expect(read(text)).toEqual(read(` ${text}`));
      }),
      { numRuns: 20_000 },
    );
  });

  test('any text gives a duration or one of our errors', () => {
    fc.assert(
      fc.property(fc.oneof(texts, fc.string({ unit: 'binary' })), (text) => {
        try {
          return typeof new Timedelta(text).ticks === 'bigint';
        } catch (error) {
          return error instanceof SpanframeError;
        }
      }),
      { numRuns: 3000 },
    );
  });

  test('a million characters are read in one pass', () => {
    const many = (text) => text.repeat(1_000_000);
    expect(new Timedelta(`${many('0')}1.${many('0')}s`).totalSeconds()).toBe(1);
    expect(() => new Timedelta(`${many('9')}s`)).toThrow(OverflowError);
    for (const text of [`${many('1')}!`, `1${many(' ')}!`, `1s${many(' ')}!`, `PT${many('1')}`]) {
      expect(() => new Timedelta(text)).toThrow(ParseError);
    }
  });
});

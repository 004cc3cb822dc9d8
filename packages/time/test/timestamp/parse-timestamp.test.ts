import { OptionError, ParseError, SpanframeError } from '@spanframe/kernels';
import { formatParser, Reading, readIsoTimestamp, readText, Timestamp, TimestampParser } from '@spanframe/time';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const MAX = 2n ** 63n - 1n;

describe('common spellings', () => {
  test.each([
    ['2024', '2024-01-01 00:00:00'],
    ['2024Q2', '2024-04-01 00:00:00'],
    ['Mar 2024', '2024-03-01 00:00:00'],
    ['20240309', '2024-03-09 00:00:00'],
    ['20240309T143005', '2024-03-09 14:30:05'],
    ['2024/3/9 2:30 pm', '2024-03-09 14:30:00'],
    ['3/9/24', '2024-03-09 00:00:00'],
    ['31.12.1999', '1999-12-31 00:00:00'],
    ['March 9th, 2024 12am', '2024-03-09 00:00:00'],
    ['Sat, 09 Mar 2024 14:30:05 GMT', '2024-03-09 14:30:05+00:00'],
    ['Sat Mar  9 14:30:05 2024', '2024-03-09 14:30:05'],
    ['Sat Mar 09 2024 14:30:05 GMT+0100 (Central European Standard Time)', '2024-03-09 14:30:05+01:00'],
    ['2024-03-09T14:30:05.123456789-05:30', '2024-03-09 14:30:05.123456789-05:30'],
  ])('%s', (text, printed) => expect(String(new Timestamp(text))).toBe(printed));

  test.each([
    '2023-02-29',
    '2024-13-01',
    '2024-03-09 24:00',
    '2024-03-09 10:00+24:00',
    '2024-03-09 10:00 EST',
    '14:30',
    'soon',
  ])('%s is refused', (text) => expect(() => new Timestamp(text)).toThrow(ParseError));
});

describe('formats', () => {
  const parse = (text, format) => {
    const reading = new Reading();
    return formatParser('test', format)(text, reading) ?? String(Timestamp.fromTicks(reading.value, 'ns'));
  };

  test.each([
    ['09.03.24 02:30 PM', '%d.%m.%y %I:%M %p', '2024-03-09 14:30:00'],
    ['2024 366', '%Y %j', '2024-12-31 00:00:00'],
    ['2020-W53-7', '%G-W%V-%u', '2021-01-03 00:00:00'],
    ['2024 09 Sat', '%Y %U %a', '2024-03-09 00:00:00'],
    ['2023 366', '%Y %j', 'The calendar has no such date.'],
    ['2024x03', '%Y.%m', "It does not match the format '%Y.%m'."],
  ])('%s as %s', (text, format, result) => expect(parse(text, format)).toBe(result));

  test.each(['%Y %Y', '%Q', '%G-%V'])('%s is no format', (format) => {
    expect(() => parse('', format)).toThrow(OptionError);
  });

  test('what strftime writes is read back', () => {
    const format = '%A %d %B %Y, %I:%M:%S.%N %p';
    fc.assert(
      fc.property(fc.bigInt(-MAX, MAX), (ticks) => {
        const time = Timestamp.fromTicks(ticks, 'ns');
        expect(parse(time.strftime(format), format)).toBe(String(time));
      }),
    );
  });
});

describe('fuzzing', () => {
  const pieces = [
    '2024-02-29',
    '1999-12-31',
    '2023-02-29',
    'T',
    ' ',
    '23:59',
    ':59',
    ':60',
    '.',
    '5',
    '123456789',
    'Z',
    '+01',
    '-05:30',
    '00',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));

  test('whatever the byte reader takes, the general parser reads alike', () => {
    const isoLike = fc
      .tuple(fc.constantFrom('2024-02-29T23:59', '0001-01-01 00:00:59'), texts)
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(isoLike, (text) => {
        const [quick, general] = [new Reading(), new Reading()];
        if (!readText(readIsoTimestamp, text, quick)) return;
        expect(new TimestampParser().parse(text, general)).toBeUndefined();
        expect(general).toMatchObject({ ...quick });
      }),
      { numRuns: 5000 },
    );
  });

  test('one wrong byte anywhere is never read as a digit or a separator', () => {
    const good = new TextEncoder().encode('2024-02-29T23:59:59');
    for (const place of good.keys()) {
      for (let byte = 0; byte < 256; byte++) {
        const bytes = good.with(place, byte);
        const read = readIsoTimestamp(bytes, 0, bytes.length, new Reading());
        const text = String.fromCharCode(...bytes);
        if (read) expect(text).toMatch(/^\d{4}-[01]\d-[0-3]\d[T ][0-2]\d:[0-5]\d[-+:][0-5]\d$/);
      }
    }
  });

  test('any text gives a timestamp or one of our errors', () => {
    fc.assert(
      fc.property(fc.oneof(texts, fc.string(), fc.string({ unit: 'binary' })), (text) => {
        try {
          return typeof new Timestamp(text).ticks === 'bigint';
        } catch (error) {
          return error instanceof SpanframeError;
        }
      }),
      { numRuns: 5000 },
    );
  });

  test('what a timestamp prints parses back, in any year and zone', () => {
    const zones = fc.constantFrom(null, 'UTC', 'Asia/Kathmandu', 'America/New_York');
    fc.assert(
      fc.property(fc.bigInt(-MAX, MAX), fc.constantFrom('us', 'ns'), zones, (ticks, unit, tz) => {
        const time = Timestamp.fromTicks(ticks, unit, tz);
        expect([String(time), time.toJSON()].map((text) => new Timestamp(text).value)).toEqual([
          time.value,
          time.value,
        ]);
      }),
      { numRuns: 300 },
    );
  });

  test('a million characters are refused', () => {
    expect(() => new Timestamp(`2024-01-01${' 1'.repeat(500_000)}`)).toThrow(ParseError);
  });
});

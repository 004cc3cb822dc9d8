import { DataFrame, IntervalIndex } from '@spanframe/frame';
import { DtypeError, LimitError, OptionError } from '@spanframe/kernels';
import { array } from '@spanframe/vectors';
import { expect, test } from 'vitest';

const events = new DataFrame(
  { at: [9, 12, 20, 12], site: ['a', 'a', 'a', 'b'], name: ['w', 'x', 'y', 'z'] },
  { index: [5, 6, 7, 8] },
);
const shifts = new DataFrame({
  start: [12, 8, 8],
  end: [16, 12, 16],
  site: ['a', 'a', 'b'],
  name: ['late', 'early', 'day'],
});
const keys = { leftOn: 'at', rightOn: ['start', 'end'] };
const column = (frame, name) => frame.col(name).toArray();

test('equality keys come once, and other shared columns get suffixes', () => {
  const joined = events.joinIntervals(shifts, { ...keys, by: 'site', suffixes: ['', '_shift'] });
  expect(joined.columns).toEqual(['at', 'site', 'name', 'start', 'end', 'name_shift']);
  expect([joined.index.toArray(), column(joined, 'name_shift')]).toEqual([
    [0, 1, 2],
    ['early', 'early', 'day'],
  ]);
});

test('closed applies to start and end columns, for both sides or for one', () => {
  const names = (options) =>
    column(events.joinIntervals(shifts, { ...keys, by: 'site', how: 'left', ...options }), 'name_y');
  expect(names({ closed: 'both' })).toEqual(['early', 'late', 'early', null, 'day']);
  expect(names({ rightOn: { start: 'start', end: 'end', closed: 'left' } })).toEqual(['early', 'late', null, 'day']);
});

test('semi and anti joins filter the left frame, labels included', () => {
  expect(events.joinIntervals(shifts, { ...keys, how: 'semi' }).index.toArray()).toEqual([5, 6, 8]);
  expect(events.joinIntervals(shifts, { ...keys, how: 'anti' }).index.toArray()).toEqual([7]);
});

test('a side without a key is matched by its index, and the left one is kept', () => {
  const bands = new DataFrame({ band: ['low', 'high'] }, { index: IntervalIndex.fromBreaks([5, 6, 7]) });
  const joined = events.joinIntervals(bands);
  expect([joined.index.toArray(), column(joined, 'band')]).toEqual([
    [6, 7],
    ['low', 'high'],
  ]);
});

test('many matches of one row come in the order of the right rows', () => {
  const rows = [...Array(500).keys()];
  const wide = new DataFrame({ start: rows.map((row) => -((row * 37) % 101)), end: rows.map(() => 99), row: rows });
  expect(column(events.head(1).joinIntervals(wide, keys), 'row')).toEqual(rows);
});

test('a result larger than a sample suggests is still whole', () => {
  const at = Array.from({ length: 1000 }, (_, row) => (row === 1 ? 1 : -1));
  const same = new DataFrame({ start: Array(5000).fill(0), end: Array(5000).fill(2) });
  expect(new DataFrame({ at }).joinIntervals(same, { ...keys, how: 'left' }).length).toBe(5999);
});

test('a result too large to hold is refused with its row count, while a semi join needs no pairs', () => {
  const same = new DataFrame({ start: new Int8Array(50_000), end: new Int8Array(50_000).fill(1) });
  const join = (how) => same.joinIntervals(same, { on: ['start', 'end'], how });
  expect(() => join('inner')).toThrow(LimitError);
  expect(() => join('inner')).toThrow(/2500000000 rows/);
  expect(join('semi').length).toBe(50_000);
});

test.each([
  [{ leftOn: 'at', rightOn: 'start' }, /both keys are points/],
  [{ ...keys, leftOn: 'site' }, /column 'site' is string/],
  [{ ...keys, leftOn: 'when' }, /no column 'when'/],
  [{ ...keys, rightOn: ['end', 'start'] }, /row 0 are 16 and 12/],
  [{ ...keys, rightOn: ['start'] }, OptionError],
  [{ ...keys, how: 'outer' }, OptionError],
  [{ ...keys, leftIndex: true }, OptionError],
  [{ ...keys, suffixes: ['', ''] }, /both sides have the columns/],
])('refuses %j', (options, error) => {
  expect(() => events.joinIntervals(shifts, options)).toThrow(error);
});

test('keys of different kinds are refused', () => {
  const timed = new DataFrame({ at: array(['9h'], { dtype: 'timedelta64[s]' }) });
  expect(() => timed.joinIntervals(shifts, keys)).toThrow(DtypeError);
});

import { tableFromArrays } from 'apache-arrow';
import fc from 'fast-check';
import { array, DataFrame, DtypeError, LengthError, LookupError, OverflowError, Series, Timedelta } from 'spanframe';
import { describe, expect, test } from 'vitest';

const columns = { city: ['Oslo', 'Lima'], visits: [3, null] };
const records = [
  { city: 'Oslo', visits: 3 },
  { city: 'Lima', visits: null },
];

describe('building a frame', () => {
  test('columns, records, rows and a Map give the same frame', () => {
    const frame = new DataFrame(columns);
    expect(frame.shape).toEqual([2, 2]);
    expect(new DataFrame(records).equals(frame)).toBe(true);
    expect(new DataFrame(frame.toRows(), { columns: frame.columns }).equals(frame)).toBe(true);
    expect(new DataFrame(new Map(Object.entries(columns))).equals(frame)).toBe(true);
  });

  test('records may lack keys, list them in any order, or be instances of a class', () => {
    class Visit {
      b = 3;
    }
    expect(new DataFrame([{ a: 1, b: 2 }, { c: 'x', a: 5 }, new Visit()]).toColumns()).toEqual({
      a: [1, 5, null],
      b: [2, null, 3],
      c: [null, 'x', null],
    });
  });

  test('Series are aligned on the union of their labels, and single values are repeated', () => {
    const frame = new DataFrame({ a: new Series({ y: 1 }), b: new Series({ x: 2, y: 3 }), c: true });
    expect(frame.index.toArray()).toEqual(['x', 'y']);
    expect(frame.toColumns()).toEqual({ a: [null, 1], b: [2, 3], c: [true, true] });
  });

  test('dtypes can be given by column, and then also describe an empty list of records', () => {
    const dtype = { wait: 'timedelta64[s]' };
    expect(new DataFrame([{ wait: '90s' }], { dtype }).row(0).wait.eq(new Timedelta('90s'))).toBe(true);
    expect(String(new DataFrame([], { dtype }).dtypes.wait)).toBe('timedelta64[s]');
    expect(() => new DataFrame(records, { dtype: { visit: 'int8' } })).toThrow(LookupError);
  });

  test('an Arrow table is wrapped without a copy, and comes back with its index', () => {
    const values = Float64Array.of(1.5, 2.5);
    const frame = new DataFrame(tableFromArrays({ x: values }));
    expect(frame.col('x').values.data.buffer).toBe(values.buffer);
    const labelled = new DataFrame(columns).setIndex('city');
    expect(DataFrame.fromArrow(labelled.toArrow()).equals(labelled)).toBe(true);
  });

  test('__proto__ and integer-like names are ordinary column names', () => {
    const frame = new DataFrame(
      new Map([
        ['2', [1]],
        ['__proto__', [2]],
        ['1', [3]],
      ]),
    );
    expect(frame.columns).toEqual(['2', '__proto__', '1']);
    const [record] = frame.toRecords();
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(new DataFrame([record]).col('__proto__').toArray()).toEqual([2]);
    expect(() => frame.col('constructor')).toThrow(LookupError);
  });

  test('bad data is refused with the name of its column', () => {
    expect(() => new DataFrame({ a: [1], b: [1, 2] })).toThrow(LengthError);
    expect(() => new DataFrame({ a: [1, 'x'] })).toThrow(/column 'a'.*row 1/);
    expect(() => new DataFrame({ a: 1 })).toThrow(/how many rows/);
    expect(() => new DataFrame([[1, 2]], { columns: ['a', 'a'] })).toThrow(/named 'a'/);
    expect(() => new DataFrame([{ a: 1 }, 5])).toThrow(DtypeError);
  });
});

describe('reading a frame out', () => {
  test('records come back as they went in', () => {
    const maybe = (values) => fc.option(values, { nil: null });
    const record = fc.record(
      { n: maybe(fc.integer()), text: maybe(fc.string()), flag: maybe(fc.boolean()) },
      { noNullPrototype: true },
    );
    fc.assert(fc.property(fc.array(record), (given) => void expect(new DataFrame(given).toRecords()).toEqual(given)));
  });

  test('iteration yields every row, across batches, with its label', () => {
    const frame = new DataFrame({ n: Array.from({ length: 2500 }, (_, n) => n) });
    expect([...frame.rows()]).toEqual(frame.toRecords());
    expect([...frame.tail(1).iterrows()]).toEqual([[2499, { n: 2499 }]]);
  });

  test('an integer past 2^53 is never rounded', () => {
    const frame = new DataFrame({ id: [2n ** 53n + 1n] });
    expect(() => frame.toRecords()).toThrow(OverflowError);
    expect(frame.toRecords({ bigint: true })).toEqual([{ id: 2n ** 53n + 1n }]);
    expect(JSON.stringify(frame)).toBe('[{"id":"9007199254740993"}]');
  });

  test('info lists each column and the memory in use', () => {
    const frame = new DataFrame({ a: [1.5, 2.5], b: array([1, 2], { dtype: 'int16' }) });
    expect(frame.memoryUsage().toArray()).toEqual([0, 16, 4]);
    expect(frame.info().split('\n')).toEqual([
      'RangeIndex: 2 entries, 0 to 1',
      'Data columns (total 2 columns):',
      ' #  Column  Non-Null Count  Dtype',
      ' 0  a       2 non-null      float64',
      ' 1  b       2 non-null      int16',
      'memory usage: 20 bytes',
    ]);
  });
});

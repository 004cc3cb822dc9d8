import fc from 'fast-check';
import { array, DataFrame, merge, mergeAsof } from 'spanframe';
import { expect, test } from 'vitest';
import { runPython } from './python.ts';

const KEYS = {
  int64: [-1, 0, 7, 2 ** 40, null],
  float64: [-0.5, 0, 2.25, null],
  string: ['', 'a', 'B', 'é', 'a rather long key', null],
  boolean: [true, false, null],
};

const rowsOf = (dtypes) =>
  fc.array(fc.tuple(...dtypes.map((dtype) => fc.constantFrom(...KEYS[dtype]))), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });

/** Columns as [name, dtype, values]: the keys, and the number of each row, which shows how rows were paired. */
const columnsOf = (dtypes, rows) => [
  ...dtypes.map((dtype, at) => [`k${at}`, dtype, rows.map((row) => row[at])]),
  ['row', 'int64', [...rows.keys()]],
];

const merges = fc.array(fc.constantFrom(...Object.keys(KEYS)), { minLength: 1, maxLength: 3 }).chain((dtypes) =>
  fc.record({
    asof: fc.constant(false),
    left: rowsOf(dtypes).map((rows) => columnsOf(dtypes, rows)),
    right: rowsOf(dtypes).map((rows) => columnsOf(dtypes, rows)),
    options: fc.record({
      on: fc.constant(dtypes.map((_, at) => `k${at}`)),
      how: fc.constantFrom('inner', 'left', 'right', 'outer', 'left_anti', 'right_anti'),
      sort: fc.boolean(),
      indicator: fc.boolean(),
    }),
  }),
);

const timeline = fc
  .array(fc.tuple(fc.nat(30), fc.constantFrom('a', 'b')), { minLength: 1, maxLength: 25, size: 'max' })
  .map((rows) =>
    columnsOf(
      ['int64', 'string'],
      rows.toSorted((a, b) => a[0] - b[0]),
    ),
  );

const asofMerges = fc.record({
  asof: fc.constant(true),
  left: timeline,
  right: timeline,
  options: fc.record(
    {
      on: fc.constant('k0'),
      by: fc.constant('k1'),
      direction: fc.constantFrom('backward', 'forward', 'nearest'),
      tolerance: fc.nat(8),
    },
    { requiredKeys: ['on'] },
  ),
});

const build = (columns) =>
  new DataFrame(new Map(columns.map(([name, dtype, values]) => [name, array(values, { dtype })])));

test.each([
  ['merge', merge, merges],
  ['mergeAsof', mergeAsof, asofMerges],
])('%s gives the rows of pandas, in its order, on random frames', (_, join, arbitrary) => {
  const cases = fc.sample(arbitrary, { numRuns: 300, seed: 8 });
  for (const [at, expected] of runPython('merge.py', cases).entries()) {
    const { left, right, options } = cases[at];
    const result = join(build(left), build(right), options);
    const actual = { columns: result.columns, index: result.index.toArray(), data: result.toRows() };
    // pandas labels the rows of a sorted anti join by their place in the full join, which is never built here.
    if (options.sort && options.how.endsWith('anti')) expected.index = [...expected.index.keys()];
    expect(actual, JSON.stringify(cases[at])).toEqual(expected);
  }
});

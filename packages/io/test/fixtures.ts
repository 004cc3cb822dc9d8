import { storageFromArrow } from '@spanframe/vectors';
import {
  Binary,
  Interval as CalendarInterval,
  Decimal,
  Field,
  FixedSizeBinary,
  FixedSizeList,
  Float64,
  Int32,
  List,
  Map_,
  makeData,
  Struct,
  Utf8,
  vectorFromArray,
} from 'apache-arrow';
import fc from 'fast-check';
import {
  array,
  CategoricalVector,
  cut,
  DataFrame,
  Dtype,
  dateRange,
  fromArrow,
  Index,
  IntervalVector,
  MultiIndex,
  RangeIndex,
  registerDtype,
  SpanframeError,
  toDtype,
  WrappedVector,
} from 'spanframe';
import { expect } from 'vitest';

export const encode = (text) => new TextEncoder().encode(text);
export const decode = (bytes) => new TextDecoder().decode(bytes);
export const dtypesOf = (frame) => frame.vectors.map(({ dtype }) => dtype.name);
export const valuesOf = (frame, name) => frame.col(name).values.toArray();
export const textOf = (frame, name) => frame.col(name).values.toText();

/** A column of times from its ticks. */
export const ticks = (dtype, values) => toDtype(dtype).wrap(array(values, { dtype: 'int64' }));

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.slice(at, at + size);
}

function describeVector(vector) {
  const categories = vector instanceof CategoricalVector ? [vector.ordered, describeVector(vector.categories)] : null;
  return { dtype: vector.dtype.name, categories, values: vector.toText() };
}

function describeFrame({ columns, vectors, index }) {
  return {
    columns: columns.map((name, at) => [name, describeVector(vectors[at])]),
    index: {
      kind: index.constructor.name,
      names: index.names,
      freq: index.freqstr ?? null,
      levels: index.levels.map(describeVector),
    },
  };
}

/** Names, dtypes, categories, values and the index are all the same. */
export function expectSameFrame(actual, expected) {
  expect(describeFrame(actual)).toEqual(describeFrame(expected));
}

class CelsiusVector extends WrappedVector {
  valueAt(row) {
    return `${this.storage.valueAt(row)} °C`;
  }
}

class CelsiusDtype extends Dtype {
  tag = 'celsius';
  name = 'celsius';
  get extension() {
    return { name: 'test.celsius', metadata: '' };
  }
  fromValues(values) {
    return new CelsiusVector(this, array(values, { dtype: 'float64' }));
  }
}

const celsius = new CelsiusDtype();
registerDtype({
  parse: (name) => (name === 'celsius' ? celsius : undefined),
  fromArrow: (data, extension) =>
    extension?.name === 'test.celsius' ? new CelsiusVector(celsius, storageFromArrow(data)) : undefined,
});

const MAX = 2n ** 63n - 1n;
const int32 = (name) => new Field(name, new Int32(), true);
const arrow = (values, type) => fromArrow(vectorFromArray(values, type));
const withThirdMissing = (props) =>
  fromArrow(makeData({ length: 4, nullBitmap: Uint8Array.of(0b1011), nullCount: 1, ...props }));
const entry = new Field('entries', new Struct([new Field('key', new Utf8()), int32('value')]));

/** Four rows of each flat dtype, with its extremes and a missing value. */
export const FLAT = {
  boolean: array([true, false, null, true]),
  int8: array([-128, 127, null, 0], { dtype: 'int8' }),
  uint16: array([0, 65535, null, 7], { dtype: 'uint16' }),
  int32: array([-(2 ** 31), 2 ** 31 - 1, null, 0], { dtype: 'int32' }),
  uint32: array([0, 2 ** 32 - 1, null, 7], { dtype: 'uint32' }),
  int64: array([-MAX - 1n, MAX, null, 2n ** 53n + 1n]),
  uint64: array([0n, 2n ** 64n - 1n, null, 1n]),
  float32: array([0.1, -3.4e38, null, 1e-45], { dtype: 'float32' }),
  float64: array([0.1 + 0.2, -Infinity, null, 5e-324]),
  nan: fromArrow(makeData({ type: new Float64(), data: Float64Array.of(Number.NaN, 1, 2, Infinity) })),
  zeros: array([-0, 0, null, 1e21], { dtype: 'float64' }),
  string: array(['', ' "a",\\\n\t東京 😀', null, '\ufeff007']),
  words: array(['NaN', 'null', null, 'INF']),
  nanoseconds: ticks('timedelta64[ns]', [-MAX, MAX, null, 1n]),
  seconds: ticks('timedelta64[s]', [-MAX, MAX, null, 0n]),
  naive: ticks('datetime64[ns]', [-MAX, MAX, null, 1n]),
  coarse: ticks('datetime64[s]', [-62135596800n, 253402300799n, null, 0n]),
  remote: ticks('datetime64[ms]', [-MAX, MAX, null, 0n]),
  zoned: ticks('datetime64[us, America/New_York]', [1730611800000000n, 1730615400000001n, null, -4000000000000000n]),
  offset: ticks('datetime64[ms, +05:30]', [1n, -1n, null, 0n]),
  date: array(['0001-01-01', '9999-12-31', null, '2024-02-29'], { dtype: 'date' }),
  time: array(['00:00:00', '23:59:59.999999999', null, '12:00:00.5'], { dtype: 'time[ns]' }),
  clock: array(['00:00:00', '23:59:59', null, '12:00:00'], { dtype: 'time[s]' }),
  ...Object.fromEntries(
    ['Y-JUN', 'Q-MAR', 'M', 'W-WED', 'D', 'h', 'ns'].map((freq) => [
      freq,
      ticks(`period[${freq}]`, [-30, 54, null, 0]),
    ]),
  ),
  integerEnds: IntervalVector.fromArrays([0, 1, null, -5], [1, 1, null, 5], { closed: 'both' }),
  wideEnds: IntervalVector.fromArrays([0n, MAX - 1n, null, 1n], [1n, MAX, null, 2n], { closed: 'neither' }),
  floatEnds: IntervalVector.fromArrays([-Infinity, 0.1, null, 1], [0, Infinity, null, 2], { closed: 'left' }),
  zonedEnds: IntervalVector.fromArrays(
    ticks('datetime64[ns, Europe/Paris]', [1n, 2n, null, 3n]),
    ticks('datetime64[ns, Europe/Paris]', [2n, 9n, null, 4n]),
  ),
  sizes: new CategoricalVector(['L', 'S', null, 'L'], { categories: ['S', 'M', 'L'], ordered: true }),
  grades: new CategoricalVector([3, 1, null, 3], { categories: [3, 2, 1] }),
  flags: new CategoricalVector([false, false, null, false], { categories: [true, false] }),
  waits: ticks('timedelta64[ms]', [5n, 1n, null, 5n]).astype('category'),
  months: ticks('period[M]', [5n, 1n, null, 5n]).astype('category'),
  bins: cut([25, 35, null, 21], [20, 30, 40, 50]),
  nothing: array([null, null, null, null], { dtype: 'timedelta64[ms]' }),
  celsius: celsius.fromValues([21.5, -3, null, 0]),
};

/** Four rows of each Arrow type that is carried unchanged. */
export const NESTED = {
  list: arrow([[1, null], [], null, [3]], new List(int32('item'))),
  lists: arrow([[[1], null, []], [], null, [[2, 3]]], new List(new Field('item', new List(int32('item')), true))),
  pairs: arrow([[1, 2], [null, 4], null, [5, 6]], new FixedSizeList(2, int32('item'))),
  struct: arrow(
    [{ a: 1, b: 'x' }, { a: null, b: '' }, null, { a: 3, b: null }],
    new Struct([int32('a'), new Field('b', new Utf8(), true)]),
  ),
  map: arrow(
    [
      new Map([['k', 1]]),
      new Map(),
      null,
      new Map([
        ['x', 2],
        ['y', null],
      ]),
    ],
    new Map_(entry),
  ),
  binary: arrow([Uint8Array.of(0, 255), new Uint8Array(0), null, Uint8Array.of(7)], new Binary()),
  digest: withThirdMissing({ type: new FixedSizeBinary(2), data: Uint8Array.of(1, 2, 3, 4, 0, 0, 255, 0) }),
  decimal: withThirdMissing({
    type: new Decimal(2, 30, 128),
    data: new Uint32Array(BigInt64Array.of(12345n, 0n, -1n, -1n, 0n, 0n, 0n, 1n).buffer),
  }),
  unknown: fromArrow(
    vectorFromArray([1, 2, null, 4], new Int32()),
    new Field('x', new Int32(), true, new Map([['ARROW:extension:name', 'other.id']])),
  ),
};

/** An Arrow type that Parquet lacks. */
export const CALENDAR = withThirdMissing({
  type: new CalendarInterval(2),
  data: Int32Array.of(1, -2, 3, 1, 0, 0, -1, -1, 0, 0, 0, 0, 5, 6, 7, 0),
});

/** Indexes of four rows. */
export const INDEXES = {
  'a stepped range': new RangeIndex(10, 2, -2, { name: 'tick' }),
  'repeated labels': Index.from([7, 7, null, 8]),
  "the name 'index'": Index.from(['a', 'b', 'c', 'd'], { name: 'index' }),
  'the name of a column': Index.from([1.5, 2, 3, 4], { name: 'n' }),
  'a frequency': dateRange({ start: '2024-03-09', periods: 4, freq: 'D', tz: 'America/New_York', name: 'at' }),
  intervals: Index.from(FLAT.integerEnds),
  categories: Index.from(FLAT.sizes),
  periods: Index.from(FLAT.M),
  levels: MultiIndex.fromArrays([['a', 'a', 'b', 'b'], FLAT.nanoseconds], { names: ['key', null] }),
};

const nullable = (values, length) => fc.array(fc.option(values), { minLength: length, maxLength: length });

/** Frames of random values in the dtypes that text formats infer. */
export const randomFrames = fc.integer({ min: 0, max: 70 }).chain((length) =>
  fc
    .record({
      flag: nullable(fc.boolean(), length).map((values) => array(values, { dtype: 'boolean' })),
      count: nullable(fc.oneof(fc.bigInt(-MAX, MAX), fc.bigInt(-999n, 999n)), length).map((values) =>
        array(values, { dtype: 'int64' }),
      ),
      ratio: nullable(
        fc.oneof(
          fc.double({ noNaN: true }),
          fc.integer().map((n) => n / 1000),
        ),
        length,
      ).map((values) => array(values, { dtype: 'float64' })),
      text: nullable(
        fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...' \',";=-\r\n\t\u00a0a1') })),
        length,
      ).map((values) => array(values, { dtype: 'string' })),
      wait: nullable(fc.bigInt(-MAX, MAX), length).map((values) => ticks('timedelta64[ns]', values)),
      at: nullable(fc.bigInt(-MAX, MAX), length).map((values) => ticks('datetime64[ns, Europe/Paris]', values)),
    })
    .map((columns) => new DataFrame({ ...columns })),
);

/** `bytes` with a few of them changed, dropped or repeated, or cut short. */
export const mutationsOf = (bytes) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff, ...encode('",\n[{}]:\\-.e9')));
  const edit = fc.record({ at: fc.nat(bytes.length - 1), kind: fc.nat(9), byte });
  return fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })).map((edits) => {
    const changed = [...bytes];
    for (const { at, kind, byte } of edits) {
      if (kind === 0) changed.splice(at);
      else changed.splice(at, kind === 1 ? 0 : 1, ...(kind === 2 ? [] : [byte]));
    }
    return Uint8Array.from(changed);
  });
};

/** The error that `run` throws, which must be one of ours; `undefined` if it throws none. */
export async function refusalOf(run) {
  try {
    await run();
    return undefined;
  } catch (error) {
    if (error instanceof SpanframeError) return error;
    throw error;
  }
}

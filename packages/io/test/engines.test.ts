import { firstDescent, inflateSnappy, moveOffsets } from '@spanframe/kernels';
import fc from 'fast-check';
import { snappyUncompress } from 'hyparquet';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { array, DataFrame, readCsv, useEngine, writeCsv, writeJson } from 'spanframe';
import { afterEach, expect, test } from 'vitest';
import { decodeLz4Blocks, encodeLz4Block, lz4Bound } from '../src/compression/lz4-block.ts';
import { decodeRuns } from '../src/parquet/decode-values.ts';
import { CONTENT } from './compression/frames.ts';
import { mutationsOf, refusalOf } from './fixtures.ts';

afterEach(() => useEngine('wasm'));

/** Runs `work` in WebAssembly and in TypeScript, and expects the same result or the same refusal. */
async function expectEnginesAgree(work) {
  const outcomes = [];
  for (const engine of ['wasm', 'typescript']) {
    expect(useEngine(engine)).toBe(engine);
    let result = null;
    const refusal = await refusalOf(() => {
      result = work();
    });
    outcomes.push(refusal?.message ?? result);
  }
  expect(outcomes[0]).toEqual(outcomes[1]);
}

const mostly = (usual, ...rare) => fc.oneof({ weight: 40, arbitrary: usual }, fc.constantFrom(...rare));
const wholes = fc.tuple(fc.maxSafeInteger(), fc.nat(16)).map(([digits, cut]) => Math.trunc(digits / 10 ** cut));
const decimals = fc.tuple(wholes, fc.nat(10)).map(([digits, places]) => digits / 10 ** places);
const words = fc.stringMatching(/^[a-zé][a-z ]{0,40}[a-z]$/);

test('both engines read the same from CSV', async () => {
  const odd = [
    '',
    ' ',
    '""',
    '"1"',
    '007',
    '-',
    '-0',
    '1.',
    '.5',
    '1e3',
    'NA',
    ' 1',
    'a ',
    '\u00a0a',
    '"a,b"',
    '"a""b"',
    '"a\nb"',
    '#',
    'a\0',
    '1,2',
    '5" pipe',
    'a"b,c"d',
    '"a"b',
    '"',
    'a\tb',
    '"a\rb"',
    '0.12345678901234567',
    '0.000000000000000000000001',
    '1.2.3',
    '1.12345678x',
    `"${'far, '.repeat(30)}"`,
  ];
  const row = fc.tuple(
    mostly(wholes, ...odd),
    mostly(decimals, ...odd),
    mostly(words, ...odd),
    mostly(fc.constant(''), '\n', '\r', '\n,,'),
  );
  const options = fc.constantFrom(
    {},
    { comment: '#' },
    { columns: ['x'] },
    { nrows: 5 },
    { quote: null },
    { trim: false },
    { dtype: 'string' },
  );
  const agree = (rows, end, given) => {
    const text = ['n,x,text', ...rows.map(([n, x, word, blank]) => `${n},${x},${word}${blank}`), ''].join(end);
    return expectEnginesAgree(() => readCsv(text, given).vectors.map((vector) => [vector.dtype.name, vector.toText()]));
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 30, size: 'max' }),
      fc.constantFrom('\n', '\r\n', '\r'),
      options,
      agree,
    ),
    { numRuns: 600 },
  );
});

test('both engines write the same CSV and JSON', async () => {
  const integers = fc.oneof(wholes.map(BigInt), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
  const row = fc.tuple(
    mostly(integers, null, -(2n ** 63n)),
    mostly(decimals, null, -0, 1e-4, 1e-5, Infinity),
    mostly(words, null, '', '=1', 'a"', 'a;b', 'a\\', 'a\n', 'a '),
  );
  const agree = (rows, decimal) => {
    const frame = new DataFrame(
      Object.fromEntries(
        ['int64', 'float64', 'string'].map((dtype, at) => [
          dtype.repeat(4),
          array(
            rows.map((cells) => cells[at]),
            { dtype },
          ),
        ]),
      ),
    );
    return expectEnginesAgree(() => [writeCsv(frame.tail(20), { delimiter: '\t', decimal }), writeJson(frame)]);
  };
  await fc.assert(fc.asyncProperty(fc.array(row, { maxLength: 30, size: 'max' }), fc.constantFrom('.', ','), agree), {
    numRuns: 400,
  });
});

test('both engines decode the same from LZ4, sound or damaged', async () => {
  const content = Uint8Array.of(...CONTENT, ...new Uint8Array(600), ...Array(40).fill([1, 2, 3]).flat());
  const room = new Uint8Array(lz4Bound(content.length));
  const block = room.subarray(0, encodeLz4Block(content, room, 0));
  const agree = (bytes) => expectEnginesAgree(() => decodeLz4Blocks([{ bytes, stored: false }], content.length).join());
  await fc.assert(fc.asyncProperty(mutationsOf(block), agree), { numRuns: 1000, examples: [[block]] });
});

test('both engines decode the same from the short sequences of a column of numbers, sound or damaged', async () => {
  const content = new Uint8Array(
    BigInt64Array.from({ length: 200 }, (_, row) => BigInt(row % 3 ? 7 * row : row % 11)).buffer,
  );
  const room = new Uint8Array(lz4Bound(content.length));
  const block = room.subarray(0, encodeLz4Block(content, room, 0));
  const decoded = (bytes) => decodeLz4Blocks([{ bytes, stored: false }], content.length);
  expect(decoded(block)).toEqual(content);
  await fc.assert(
    fc.asyncProperty(mutationsOf(block), (bytes) => expectEnginesAgree(() => decoded(bytes).join())),
    {
      numRuns: 1000,
    },
  );
});

test("both engines read the same from Parquet's runs, whatever their bytes", async () => {
  const header = fc.oneof({ weight: 9, arbitrary: fc.nat(9).map((count) => [count]) }, fc.array(fc.nat(255)));
  const runs = fc.array(fc.tuple(header, fc.array(fc.nat(255), { maxLength: 70, size: 'max' })), { minLength: 1 });
  const agree = (parts, width, count) =>
    expectEnginesAgree(() => {
      const target = new Int32Array(count).fill(7);
      decodeRuns(Uint8Array.from(parts.flat(2)), width, target);
      return target;
    });
  await fc.assert(fc.asyncProperty(runs, fc.nat(32), fc.nat(60), agree), { numRuns: 1000 });
});

test('Snappy decodes as the library decodes it, or is refused', () => {
  const content = Uint8Array.of(...CONTENT, ...new Uint8Array(600), ...Array(40).fill([1, 2, 3]).flat());
  const [packed, ours, theirs] = [
    snappyCompress(content),
    new Uint8Array(content.length),
    new Uint8Array(content.length),
  ];
  expect([inflateSnappy(packed, ours), ours]).toEqual([true, content]);
  const agree = (bytes) => {
    if (!inflateSnappy(bytes, ours)) return true;
    snappyUncompress(bytes, theirs);
    return Buffer.compare(ours, theirs) === 0;
  };
  fc.assert(fc.property(mutationsOf(packed), agree), { numRuns: 1000 });
});

test.each([0, 1, 8191, 8192, 8193, 19_998, 19_999])(
  'both engines find an offset that goes backwards at %i',
  (place) => {
    const offsets = Int32Array.from({ length: 20_000 }, (_, at) => at);
    for (const engine of ['wasm', 'typescript']) {
      useEngine(engine);
      for (const [values, found] of [
        [offsets, -1],
        [offsets.with(place, place - 2), place],
      ]) {
        expect([firstDescent(values), firstDescent(BigInt64Array.from(values, BigInt))]).toEqual([found, found]);
      }
    }
  },
);

test.each([1, 8192, 8193, 20_003])('%i offsets of either width move to a new start on both engines', (length) => {
  const steps = Array.from({ length }, (_, row) => 3 * row + (row % 2));
  const sources = [
    Int32Array.from(steps, (step) => step + 9),
    BigInt64Array.from(steps, (step) => BigInt(step + 2 ** 32 - 99)),
  ];
  for (const engine of ['wasm', 'typescript']) {
    expect(useEngine(engine)).toBe(engine);
    for (const source of sources) {
      const target = new Int32Array(length + 1).fill(-1);
      moveOffsets(source, 5, target);
      expect(target.join()).toBe([...steps.map((step) => step + 5), -1].join());
    }
  }
});

import { Bitmap } from '@spanframe/kernels';
import fc from 'fast-check';
import { doubles, int64s } from './arbitraries.ts';

export const toBytes = (texts) => {
  const parts = texts.map((text) => Buffer.from(text));
  let size = 0;
  return { offsets: Int32Array.of(0, ...parts.map((part) => (size += part.length))), bytes: Buffer.concat(parts) };
};
const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'b', '\0'), maxLength: 20, size: 'max' }),
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.constantFrom('head-a-middle-tail', 'head-b-middle-tail'),
);

/** Every kind of key: its values, its storage, and a value to leave under missing rows. */
export const KINDS = [
  [fc.integer({ min: -128, max: 127 }), (values) => Int8Array.from(values)],
  [fc.oneof(fc.nat(3), fc.integer({ min: 0, max: 2 ** 32 - 1 })), (values) => Uint32Array.from(values)],
  [int64s, (values) => BigInt64Array.from(values)],
  [int64s.map((value) => BigInt.asUintN(64, value)), (values) => BigUint64Array.from(values)],
  [doubles, (values) => Float64Array.from(values)],
  [texts, toBytes],
];

/** Rows of one to three keys, and a function that stores any part of them. A missing cell still holds a value. */
export const tables = fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 3 }).chain((kinds) =>
  fc.array(fc.tuple(...kinds.map(([values]) => fc.tuple(values, fc.nat(6)))), { size: 'medium' }).map((cells) => ({
    rows: cells.map((row) => row.map(([value, luck]) => (luck > 0 ? value : null))),
    keys: (start = 0, end = cells.length) =>
      kinds.map(([, store], place) => {
        const column = cells.slice(start, end).map((row) => row[place]);
        return {
          values: store(column.map(([value]) => value)),
          validity: Bitmap.from(column.length, (row) => column[row][1] > 0),
        };
      }),
  })),
);

/** The order of two values, with `direction` applied to those that are neither missing nor NaN. */
export function compareValues(a, b, direction = 1) {
  const [lateA, lateB] = [a, b].map((value) => (value === null ? 2 : Number.isNaN(value) ? 1 : 0));
  if (lateA || lateB) return lateA - lateB;
  return (
    direction * (typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : Number(a > b) - Number(a < b))
  );
}

export const compareRows = (a, b, direction = 1) =>
  a.reduce((order, value, at) => order || compareValues(value, b[at], direction), 0);

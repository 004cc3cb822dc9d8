/** A typed array whose elements are numbers. */
export type NumberArray =
  Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;

/** A typed array of 64-bit integers. */
export type BigArray = BigInt64Array | BigUint64Array;

/** The storage of any fixed-width column. */
export type NumericArray = NumberArray | BigArray;

/** The constructor of a typed array. */
export interface ArrayClass<A extends NumericArray = NumericArray> {
  new (length: number): A;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): A;
  readonly BYTES_PER_ELEMENT: number;
}

/** Strings in Arrow's layout: row `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface ByteStrings {
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

/** The most bytes that one string column holds. */
export const MAX_STRING_BYTES: number = 2 ** 31 - 1;

/** The least int64. */
export const INT64_MIN: bigint = -(2n ** 63n);
/** The greatest int64. */
export const INT64_MAX: bigint = 2n ** 63n - 1n;

const TWO_32 = 4294967296;

/** Whether the elements are bigints. */
export function isBigArray(values: unknown): values is BigArray {
  return values instanceof BigInt64Array || values instanceof BigUint64Array;
}

/** The class of a typed array. */
export function classOf<A extends NumericArray>(values: A): ArrayClass<A> {
  return values.constructor as ArrayClass<A>;
}

/** The same memory as another class of array. */
export function viewAs<A extends NumericArray>(Class: ArrayClass<A>, values: ArrayBufferView): A {
  return new Class(values.buffer, values.byteOffset, values.byteLength / Class.BYTES_PER_ELEMENT);
}

/** The same memory as 32-bit words. A 64-bit element is two: the low word, then the high. */
export function wordsOf(values: ArrayBufferView): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.byteLength >>> 2);
}

/** Writes `values` as doubles into the start of `target`. Integers past 2^53 go to the nearest double. */
export function widenInto(target: Float64Array, values: NumericArray): void {
  if (!isBigArray(values)) {
    target.set(values);
    return;
  }
  const words = wordsOf(values);
  const signed = values instanceof BigInt64Array;
  for (let i = 0; i < words.length >>> 1; i++) {
    const high = words[2 * i + 1];
    target[i] = (signed ? high : high >>> 0) * TWO_32 + (words[2 * i] >>> 0);
  }
}

/** The values as doubles, without a copy if they already are. */
export function toFloat64(values: NumericArray): Float64Array {
  if (values instanceof Float64Array) return values;
  const result = new Float64Array(values.length);
  widenInto(result, values);
  return result;
}

/** Whole numbers as 64-bit integers, modulo 2^64. No bigint is made on the way. */
export function toInt64(values: NumericArray): BigInt64Array {
  if (isBigArray(values)) return values instanceof BigInt64Array ? values : viewAs(BigInt64Array, values);
  const result = new BigInt64Array(values.length);
  if (values instanceof Int32Array) signExtend(values, wordsOf(result));
  else splitWords(toFloat64(values), wordsOf(result));
  return result;
}

function signExtend(values: Int32Array, words: Int32Array): void {
  for (let i = 0; i < values.length; i++) {
    words[2 * i] = values[i];
    words[2 * i + 1] = values[i] >> 31;
  }
}

function splitWords(values: Float64Array, words: Int32Array): void {
  for (let i = 0; i < values.length; i++) {
    words[2 * i] = values[i];
    words[2 * i + 1] = Math.floor(values[i] / TWO_32);
  }
}

/** The positions `start`, `start + step`, … */
export function sequence(length: number, start = 0, step = 1): Int32Array {
  const result = new Int32Array(length);
  for (let i = 0; i < length; i++) result[i] = start + i * step;
  return result;
}

import { DtypeError, showValue } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { cast, missingVector } from './cast.ts';
import type { Dtype } from './dtype.ts';

/** The dtype that holds the values of both, or `undefined`. */
export function commonDtype(a: Dtype, b: Dtype): Dtype | undefined {
  return a.equals(b) ? a : (a.commonWith?.(b) ?? b.commonWith?.(a));
}

/** `values` as `dtype` reads them: text beside times is parsed, and anything else is left alone. */
export function interpret(dtype: Dtype, values: Vector): Vector {
  return dtype.interpret?.(values) ?? values;
}

/** Each of `values` as its exact equal in `dtype`; missing where it has none. Lookups and `isin` start here. */
export function represent(dtype: Dtype, values: Vector): Vector {
  if (dtype.equals(values.dtype)) return values;
  const read = interpret(dtype, values.decoded());
  if (dtype.equals(read.dtype)) return read;
  return dtype.represent?.(read) ?? missingVector(dtype, values.length);
}

/** `values` in `dtype` if that loses nothing. */
export function representAll(dtype: Dtype, values: Vector): Vector | undefined {
  const held = represent(dtype, values);
  return held.nullCount === values.nullCount ? held : undefined;
}

/** The vectors in one dtype, or `undefined`. One without any present value takes whatever the others need. */
export function tryUnify(vectors: readonly Vector[]): Vector[] | undefined {
  if (vectors.every((vector) => vector.dtype.equals(vectors[0].dtype))) return [...vectors];
  const present = vectors.filter((vector) => vector.nullCount < vector.length);
  const dtype = commonOf(vectors) ?? commonOf(present.length > 0 ? present : vectors.slice(0, 1));
  if (!dtype) return undefined;
  const exact =
    isWhole(dtype) || !present.every(({ dtype }) => isWhole(dtype)) ? undefined : asIntegers(vectors, present);
  return exact ?? vectors.map((v) => (present.includes(v) ? cast(v, dtype) : missingVector(dtype, v.length)));
}

/** The vectors in one dtype. */
export function unify(operation: string, vectors: readonly Vector[]): Vector[] {
  const unified = tryUnify(vectors);
  if (unified) return unified;
  const present = vectors.filter((vector) => vector.nullCount < vector.length);
  const clash = present.find((vector) => !commonDtype(present[0].dtype, vector.dtype)) ?? present[present.length - 1];
  const [a, b] = [present[0], clash].map((vector) => `${vector.dtype} (${showValue(vector.dropna().toText()[0])})`);
  throw new DtypeError(`${operation}: cannot mix ${a} and ${b} in one column. Convert one with astype().`);
}

/** A column and values to put into it, in one dtype: the column's own where it holds them, else a wider one. */
export function accommodate(operation: string, column: Vector, values: Vector): [Vector, Vector] {
  const { dtype } = column;
  const held = representAll(dtype, values);
  if (held) return [column, held];
  if (dtype.tag === 'float32' && values.dtype.tag === 'float64') return [column, cast(values, dtype)];
  if (dtype.tag === 'category') return [column, dtype.fromValues(values.toArray({ bigint: true }))];
  return unify(operation, [column, interpret(dtype, values)]) as [Vector, Vector];
}

function commonOf(vectors: readonly Vector[]): Dtype | undefined {
  return vectors.reduce<Dtype | undefined>((dtype, v) => dtype && commonDtype(dtype, v.dtype), vectors[0].dtype);
}

function isWhole(dtype: Dtype): boolean {
  return /^u?int\d/.test(dtype.tag);
}

/** Signed integers beside uint64 have only float64 in common, yet one of their own dtypes often holds them all. */
function asIntegers(vectors: readonly Vector[], present: readonly Vector[]): Vector[] | undefined {
  if (present.length < 2 || present.every(({ dtype }) => dtype.tag !== 'uint64')) return undefined;
  for (const { dtype } of present.filter(({ dtype }) => dtype.tag.endsWith('64'))) {
    const held = vectors.map((vector) => representAll(dtype, vector));
    if (held.every((vector) => vector !== undefined)) return held;
  }
  return undefined;
}

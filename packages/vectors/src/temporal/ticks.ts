import {
  asValidity,
  Bitmap,
  type ComparisonOperator,
  compareNumbers,
  holds,
  INT64_MAX,
  type Int64Operator,
  int64Arithmetic,
  type RoundingMode,
  roundToStep,
} from '@spanframe/kernels';
import { type Operands, operandRow, overflowAt } from '../compute/operands.ts';
import type { VectorOf } from '../dtype/tags.ts';
import { int64Vector } from '../numeric/numeric-vector.ts';
import { outOfRange } from './moments.ts';
import type { TemporalTag } from './tags.ts';
import type { TemporalDtype } from './temporal-dtype.ts';
import type { TemporalVector } from './temporal-vector.ts';

/** The ticks of `source` in the unit of `dtype`, rounded down. One that does not fit throws. */
export function ticksIn(operation: string, source: TemporalVector, dtype: TemporalDtype): BigInt64Array {
  const [from, to] = [source.dtype.tickNanos, dtype.tickNanos];
  if (from === to) return source.ticks;
  const onOverflow = (row: number) => {
    throw outOfRange(operation, source, row, dtype);
  };
  const rows = { length: source.length, validity: source.validity, lowest: -INT64_MAX, onOverflow };
  if (from > to) return int64Arithmetic('mul', source.ticks, BigInt64Array.of(from / to), rows);
  return int64Arithmetic('floordiv', source.ticks, BigInt64Array.of(to / from), rows);
}

/** The same times in `dtype`, rounded down to its unit. */
export function rescale<T extends TemporalTag>(
  operation: string,
  source: TemporalVector,
  dtype: TemporalDtype<T>,
): VectorOf<T> {
  return dtype.wrap(int64Vector(ticksIn(operation, source, dtype), source.validity)) as VectorOf<T>;
}

/** The same times in `dtype`; missing where its unit is too coarse or its range too short for them. */
export function rescaleExactly<T extends TemporalTag>(source: TemporalVector, dtype: TemporalDtype<T>): VectorOf<T> {
  const [from, to, { ticks, length }] = [source.dtype.tickNanos, dtype.tickNanos, source];
  if (from === to) return rescale('convert', source, dtype);
  const limit = INT64_MAX / (from > to ? from / to : 1n);
  const fits = (tick: bigint) => (from > to ? tick <= limit && tick >= -limit : tick % (to / from) === 0n);
  return rescale('convert', source.restrict(asValidity(Bitmap.from(length, (row) => fits(ticks[row])))), dtype);
}

/** Checked arithmetic on two columns of times, both in the unit of the result. */
export function combineTicks<T extends TemporalTag>(
  operator: Int64Operator,
  operands: Operands<TemporalVector>,
  dtype: TemporalDtype<T>,
): VectorOf<T> {
  const { left, right, length, validity } = operands;
  const rows = { length, validity, lowest: -INT64_MAX, onOverflow: overflowAt(operator, operands, dtype) };
  const ticks = int64Arithmetic(operator, ticksIn(operator, left, dtype), ticksIn(operator, right, dtype), rows);
  return dtype.wrap(int64Vector(ticks, validity)) as VectorOf<T>;
}

/** Compares times exactly, whatever their units. */
export function compareTicks(operator: ComparisonOperator, { left, right, length }: Operands<TemporalVector>): Bitmap {
  const shared = inOneUnit(left, right);
  if (shared) return compareNumbers(operator, shared[0].ticks, shared[1].ticks, length);
  const [a, b] = [left.ticks, right.ticks];
  return Bitmap.from(length, (row) =>
    holds(
      operator,
      Number(a[operandRow(a, row)] * left.dtype.tickNanos - b[operandRow(b, row)] * right.dtype.tickNanos),
    ),
  );
}

/** Converts a single value to the column's unit, or else the coarser column to the finer, if that loses nothing. */
function inOneUnit(left: TemporalVector, right: TemporalVector): [TemporalVector, TemporalVector] | undefined {
  if (left.dtype.tickNanos === right.dtype.tickNanos) return [left, right];
  const movesRight = right.length === 1 || (left.length > 1 && right.dtype.tickNanos > left.dtype.tickNanos);
  const [moved, kept] = movesRight ? [right, left] : [left, right];
  const converted = rescaleExactly(moved, kept.dtype) as TemporalVector;
  if (converted.nullCount > moved.nullCount) return undefined;
  return movesRight ? [left, converted] : [converted, right];
}

/** Rounds each value to a multiple of `step` ticks. */
export function roundTicks<V extends TemporalVector>(mode: RoundingMode, source: V, step: bigint): V {
  if (step === 1n) return source;
  const { ticks, validity, dtype } = source;
  const onOverflow = (row: number) => {
    throw outOfRange(mode, source, row, dtype);
  };
  return source.withStorage(int64Vector(roundToStep(ticks, step, mode, { validity, onOverflow }), validity));
}

import { checkOptions, type Extreme, ValueError } from '@spanframe/kernels';
import type { ReadOptions, Vector } from '../core/vector.ts';
import { aggregate, extremePositions } from './aggregate.ts';
import { AGGREGATION_OPTIONS, type AggregationName, type AggregationOptions } from './aggregation.ts';

/** Reduces a column to a single value. `options` are a user's, and may also hold the names in `extra`. */
export function reduceVector(
  name: AggregationName,
  vector: Vector,
  options?: object,
  extra: readonly string[] = [],
): unknown {
  const known = [...AGGREGATION_OPTIONS[name], 'bigint', ...extra] as (keyof ReadOptions)[];
  const { bigint, ...rest } = checkOptions<AggregationOptions & ReadOptions>(name, options, known);
  return aggregate(name, vector, null, rest).get(0, { bigint });
}

/** The position of the first least or greatest value. */
export function extremePosition(extreme: Extreme, vector: Vector, options?: { skipna?: boolean }): number {
  const operation = `arg${extreme}`;
  const { skipna = true } = checkOptions(operation, options, ['skipna']);
  if (!skipna && vector.nullCount > 0) throw new ValueError(`${operation}: a value is missing, and skipna is false.`);
  const [position] = extremePositions(extreme, vector, null);
  if (position < 0) throw new ValueError(`${operation}: there are no present values.`);
  return position;
}

import { DtypeError, losesDigits, OverflowError, toFloat64, type WindowValues } from '@spanframe/kernels';
import { asNumbers, float64Vector, type NumericVector, type Vector } from '@spanframe/vectors';

/** The statistics of durations that are durations themselves. */
const DURATION_STATISTICS = ['sum', 'mean', 'median', 'quantile', 'min', 'max', 'first', 'last', 'std', 'sem'];

/** A column of numbers or booleans as doubles. */
export function windowValues(operation: string, column: Vector): WindowValues {
  const numbers = asNumbers(column.decoded())?.nanToNa();
  if (!numbers) throw new DtypeError(`${operation}: not defined over windows of ${column.dtype}.`);
  return { values: toFloat64(numbers.data), validity: numbers.validity };
}

/** A statistic that is worked out in doubles: `float64` for numbers, and durations for durations. */
export function overNumbers(name: string, column: Vector, compute: (values: WindowValues) => Float64Array): Vector {
  if (column.dtype.tag !== 'duration' || !DURATION_STATISTICS.includes(name)) {
    return float64Vector(compute(windowValues(name, column)));
  }
  const ticks = checkExact(name, column.astype('int64'));
  const result = float64Vector(compute(windowValues(name, ticks)));
  return checkExact(name, result.astype('int64')).astype(column.dtype);
}

function checkExact(operation: string, ticks: NumericVector): NumericVector {
  if (!losesDigits(ticks.dropna().data)) return ticks;
  throw new OverflowError(`${operation}: a window holds durations exactly up to 2^53 ticks. Use a coarser unit.`);
}

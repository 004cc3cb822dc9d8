import { OverflowError, runningSumInt64, scanFloats, toFloat64, toInt64 } from '@spanframe/kernels';
import type { Scan } from '../aggregate/scan.ts';
import { accumulatorDtype } from './aggregate-numbers.ts';
import { convertUnchecked } from './convert.ts';
import { float64Vector, NumericVector } from './numeric-vector.ts';

/** Running sums and products. Integers accumulate in 64 bits, checked. */
export function scanNumbers(vector: NumericVector, { name, groups, validity }: Scan): NumericVector {
  if (vector.dtype.kind === 'float') {
    const totals = scanFloats(name === 'cumsum' ? 'add' : 'mul', toFloat64(vector.data), validity, groups);
    return convertUnchecked(float64Vector(totals, validity), vector.dtype);
  }
  const dtype = accumulatorDtype(vector.dtype);
  const onOverflow = (row: number) => {
    throw new OverflowError(`${name}: the result at row ${row} does not fit in ${dtype}.`);
  };
  if (name === 'cumsum' && dtype.kind === 'int') {
    const sums = runningSumInt64(toInt64(vector.data), validity, groups, { onOverflow, symmetric: false });
    return new NumericVector(dtype, sums, validity);
  }
  const result = new dtype.Storage(vector.length);
  const totals = new Array<bigint>(groups.count).fill(name === 'cumsum' ? 0n : 1n);
  for (let row = 0; row < vector.length; row++) {
    if (validity && !validity.get(row)) continue;
    const [group, value] = [groups.codes[row], BigInt(vector.data[row])];
    totals[group] = name === 'cumsum' ? totals[group] + value : totals[group] * value;
    if (totals[group] < dtype.min || totals[group] > dtype.max) onOverflow(row);
    result[row] = totals[group];
  }
  return new NumericVector(dtype, result, validity);
}

import { DtypeError, type Groups, scannedRows, singleGroup, type Validity } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { extremePositions } from './aggregate.ts';

/** The name of a running reduction. */
export type ScanName = 'cumsum' | 'cumprod' | 'cummin' | 'cummax';

/** A running sum or product as a dtype is asked for it. */
export interface Scan {
  readonly name: 'cumsum' | 'cumprod';
  readonly groups: Groups;
  /** The rows that take part, which are also those present in the result. */
  readonly validity: Validity;
}

/** The reduction so far at each row, within its group. Without `skipna`, all after a missing value is missing. */
export function scan(
  name: ScanName,
  vector: Vector,
  skipna = true,
  groups: Groups = singleGroup(vector.length),
): Vector {
  const validity = scannedRows(vector.validity, groups, skipna);
  if (name === 'cummin' || name === 'cummax') {
    const running = new Int32Array(vector.length).fill(-1);
    extremePositions(name === 'cummin' ? 'min' : 'max', vector.restrict(validity), groups, running);
    return vector.gather(running);
  }
  const result = vector.dtype.scan?.(vector, { name, groups, validity });
  if (result) return result;
  throw new DtypeError(`${name}: not defined for ${vector.dtype}.`);
}

import { checkInteger, type Groups, sequence, shiftedRows } from '@spanframe/kernels';
import { operate } from '../compute/operate.ts';
import type { Vector } from '../core/vector.ts';
import { gatherFilled } from '../select/take.ts';

/** What `shift` may be told. */
export interface ShiftSettings {
  readonly fillValue?: unknown;
  /** Shifts within each group instead of the whole column. */
  readonly groups?: Groups;
}

/** The values moved down by `periods` rows. */
export function shift(vector: Vector, periods: number, { fillValue, groups }: ShiftSettings = {}): Vector {
  checkInteger('shift', 'periods', periods);
  const { length } = vector;
  if (groups) return gatherFilled('shift', vector, shiftedRows(groups, periods), fillValue);
  const positions = sequence(length, -periods).fill(
    -1,
    periods < 0 ? Math.max(0, length + periods) : 0,
    periods < 0 ? length : periods,
  );
  return gatherFilled('shift', vector, positions, fillValue);
}

/** Each value less the one `periods` rows before. Booleans give whether they differ. */
export function diff(vector: Vector, periods: number, groups?: Groups): Vector {
  return operate(vector.dtype.tag === 'boolean' ? 'xor' : 'sub', vector, shift(vector, periods, { groups }));
}

/** The change from the value `periods` rows before, as a fraction of that value. */
export function pctChange(vector: Vector, periods: number, groups?: Groups): Vector {
  return operate('sub', operate('div', vector, shift(vector, periods, { groups })), 1);
}

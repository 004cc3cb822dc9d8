import { allocateToFill } from '../allocate.ts';
import { INT64_MIN } from '../arrays.ts';
import type { Validity } from '../bitmap/bitmap.ts';
import type { BlockKernels } from '../block/block-kernels.ts';
import { forEachBlock, type Rows } from '../block/for-each-block.ts';
import { ROUNDING_MODES, type RoundingMode } from '../scalar-math.ts';
import type { OnOverflow } from './operators.ts';

/** The operators that take two int64 values to a third. */
export type Int64Operator = 'add' | 'sub' | 'mul' | 'floordiv' | 'mod';

/** The rows of a checked operation, and what to do when one does not fit. */
export interface CheckedRows extends Rows {
  readonly onOverflow: OnOverflow;
  /** The least result allowed: -2^63 by default, and one more for times. */
  readonly lowest?: bigint;
}

type CheckedKernel = (kernels: BlockKernels, rows: number) => number;

/** Checked int64 arithmetic. A zero divisor gives 0: the caller marks those rows as missing. */
export function int64Arithmetic(
  operator: Int64Operator,
  left: BigInt64Array,
  right: BigInt64Array,
  rows: CheckedRows,
): BigInt64Array {
  const { lowest = INT64_MIN } = rows;
  return mapChecked([left, right], rows, (kernels, size) => {
    if (operator === 'mul') return kernels.multiplyInt64(size, lowest);
    if (operator === 'add' || operator === 'sub') return kernels.addInt64(size, operator === 'sub', lowest);
    return kernels.divideInt64(size, operator === 'mod');
  });
}

/** Rounds each value to a multiple of a positive `step`, within ±(2^63 − 1). */
export function roundToStep(
  values: BigInt64Array,
  step: bigint,
  mode: RoundingMode,
  { validity, onOverflow }: { validity: Validity; onOverflow: OnOverflow },
): BigInt64Array {
  const code = ROUNDING_MODES.indexOf(mode);
  const rows = { length: values.length, validity, onOverflow };
  return mapChecked([values], rows, (kernels, size) => kernels.roundInt64(size, step, code));
}

/** How many whole `unit`s each value lies into its `period` (at most 2^52), such as the hour of the day. */
export function cyclicField(values: BigInt64Array, period: bigint, unit: bigint): Int32Array {
  const result = allocateToFill(Int32Array, values.length);
  forEachBlock('ints', [values], { length: values.length, validity: null }, ({ kernels, out }, rows, start) => {
    kernels.fieldInt64(rows, period, Number(unit));
    result.set(out.words.subarray(0, rows), start);
  });
  return result;
}

function mapChecked(operands: BigInt64Array[], rows: CheckedRows, kernel: CheckedKernel): BigInt64Array {
  const result = allocateToFill(BigInt64Array, rows.length);
  forEachBlock('ints', operands, rows, ({ kernels, out }, size, start) => {
    const overflow = kernel(kernels, size);
    if (overflow >= 0) rows.onOverflow(start + overflow);
    result.set(out.ints.subarray(0, size), start);
  });
  return result;
}

import { type NumericArray, widenInto } from '../arrays.ts';
import type { Validity } from '../bitmap/bitmap.ts';
import { type Engine, engine } from './engine.ts';
import { BLOCK_ROWS, type Lane } from './lanes.ts';

/** The rows that an element-wise kernel produces. An operand of one element stands for every row. */
export interface Rows {
  readonly length: number;
  readonly validity: Validity;
}

/** How operands enter their lanes: as the int64 or int32 values that they are, or widened to doubles. */
export type LaneType = 'ints' | 'words' | 'floats';

/**
 * Copies one or two operands through the scratch lanes, and calls `visit` on each block.
 * Widening on the way in is what lets every loop see one kind of array, whatever the column's width.
 */
export function forEachBlock(
  type: LaneType,
  operands: readonly NumericArray[],
  { length, validity }: Rows,
  visit: (engine: Engine, rows: number, start: number) => void,
): void {
  const active = engine();
  const lanes = [active.left, active.right];
  for (let start = 0; start < length; start += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, length - start);
    for (let side = 0; side < operands.length; side++) {
      const operand = operands[side];
      if (operand.length > 1) load(type, lanes[side], operand.subarray(start, start + rows));
      else if (start === 0) broadcast(type, lanes[side], operand, rows);
    }
    loadValidity(active.valid, validity, start, rows);
    visit(active, rows, start);
  }
}

function load(type: LaneType, lane: Lane, values: NumericArray): void {
  if (type === 'floats') widenInto(lane.floats, values);
  else if (type === 'words') lane.words.set(values as Int32Array);
  else lane.ints.set(values as BigInt64Array);
}

function broadcast(type: LaneType, lane: Lane, operand: NumericArray, rows: number): void {
  load(type, lane, operand);
  lane.ints.fill(lane.ints[0], 1, rows);
}

function loadValidity(valid: Int32Array, validity: Validity, start: number, rows: number): void {
  const whole = rows >>> 5;
  if (rows < BLOCK_ROWS) valid.fill(0, whole);
  if (validity !== null) {
    valid.set(validity.words.subarray(start >>> 5, (start + rows + 31) >>> 5));
    return;
  }
  valid.fill(-1, 0, whole);
  if (rows & 31) valid[whole] = ~(-1 << rows);
}

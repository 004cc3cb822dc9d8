import { checkInteger, checkLength, checkOptions, checkResultRows, isMissing } from '@spanframe/kernels';
import { scalarVector } from '../build/array.ts';
import { type ArrayInput, isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { accommodate } from '../dtype/unify.ts';
import { checkPositions, wholeNumbers } from './resolve-rows.ts';

/** The options of `take`. */
export interface TakeOptions {
  /** Makes -1 mean "no row" instead of the last one. */
  allowFill?: boolean;
  /** What to put where there is no row; missing by default. */
  fillValue?: unknown;
}

/** The rows at a user's `positions`. */
export function take(vector: Vector, positions: ArrayInput, options?: TakeOptions): Vector {
  const { allowFill = false, fillValue } = checkOptions('take', options, ['allowFill', 'fillValue']);
  return gatherFilled('take', vector, checkPositions('take', positions, vector.length, allowFill), fillValue);
}

/** The rows at `positions`, with `fillValue` for each -1. The dtype widens if the value needs it. */
export function gatherFilled(operation: string, vector: Vector, positions: Int32Array, fillValue: unknown): Vector {
  if (isMissing(fillValue) || !positions.includes(-1)) return vector.gather(positions);
  const [column, fill] = accommodate(operation, vector, scalarVector(fillValue));
  return column.concatSame([fill]).gather(positions.map((position) => (position < 0 ? vector.length : position)));
}

/** The positions that repeat each of `length` rows: all equally often, or each by its own count. */
export function repeatPositions(length: number, repeats: number | ArrayInput): Int32Array {
  const given = isListLike(repeats) ? wholeNumbers('repeat', repeats) : [repeats];
  if (given.length !== 1) checkLength('repeat', 'the list of counts', given.length, length);
  let total = 0;
  for (const count of given) total += checkInteger('repeat', 'a count', count, 0) * (given.length === 1 ? length : 1);
  checkResultRows('repeat', total);
  const positions = new Int32Array(total);
  for (let row = 0, at = 0; row < length; row++) {
    for (const end = at + given[given.length === 1 ? 0 : row]; at < end; at++) positions[at] = row;
  }
  return positions;
}

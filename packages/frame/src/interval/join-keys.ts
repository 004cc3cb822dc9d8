import { DtypeError, OptionError, showValue } from '@spanframe/kernels';
import { type Closed, checkClosed, endKind, IntervalVector, intervalsFromEnds, type Vector } from '@spanframe/vectors';
import { columnOrLevel } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';

/** What one side of an interval join is matched by: a column of points or intervals, or start and end columns. */
export type IntervalKey<Column extends string = string> =
  | Column
  | readonly [start: Column, end: Column]
  | { readonly start: Column; readonly end: Column; readonly closed?: Closed };

/** The points or intervals that `key` names; those of the index if there is no key. */
export function readKey(frame: DataFrame, key: IntervalKey | undefined, closed: Closed): Vector {
  if (key !== undefined && typeof key !== 'string') return readPair(frame, key, closed);
  const values = (key === undefined ? frame.index.values : columnOrLevel('joinIntervals', frame, key)).decoded();
  if (values instanceof IntervalVector || endKind(values.dtype)) return values;
  const subject = key === undefined ? 'the index' : `column ${showValue(key)}`;
  throw new DtypeError(`joinIntervals: ${subject} is ${values.dtype}; a key holds numbers, times or intervals.`);
}

function readPair(frame: DataFrame, key: unknown, fallback: Closed): IntervalVector {
  const pair = Array.isArray(key) && key.length === 2 ? { start: key[0], end: key[1] } : key;
  const { start, end, closed = fallback, ...rest } = (pair ?? {}) as Record<string, unknown>;
  if (typeof start !== 'string' || typeof end !== 'string' || Object.keys(rest).length > 0) {
    throw new OptionError(
      `joinIntervals: ${showValue(key)} is no key; use a name, [start, end] or { start, end, closed }.`,
    );
  }
  const [starts, ends] = [start, end].map((name) => columnOrLevel('joinIntervals', frame, name));
  return intervalsFromEnds('joinIntervals', starts, ends, checkClosed('joinIntervals', closed));
}

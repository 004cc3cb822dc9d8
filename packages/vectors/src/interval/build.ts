import {
  checkLength,
  checkOptions,
  compareNumbers,
  DtypeError,
  isMissing,
  OptionError,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { isArrowColumn } from '../arrow/from-arrow.ts';
import { toVector } from '../build/array.ts';
import { type ArrayInput, heldVector, isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { cannotHold, cast } from '../dtype/cast.ts';
import type { Dtype, DtypeLike } from '../dtype/dtype.ts';
import { toDtype } from '../dtype/registry.ts';
import { tryUnify } from '../dtype/unify.ts';
import { parseNumber } from '../numeric/parse-number.ts';
import { Tuple } from '../tuple/tuple.ts';
import { TupleVector } from '../tuple/tuple-vector.ts';
import { type Closed, checkClosed, closedWith } from './closed.ts';
import { endKind, numbersOf, sameZone } from './end-kind.ts';
import { Interval } from './interval.ts';
import { IntervalDtype } from './interval-dtype.ts';
import { IntervalVector } from './interval-vector.ts';

/** The options of everything that builds intervals. */
export interface IntervalOptions {
  /** The ends that belong to each interval; `'right'` by default. */
  closed?: Closed;
  /** An interval dtype, such as `'interval[float64, left]'`. */
  dtype?: DtypeLike;
}

/** The dtype that a user's options ask for, with `null` for what they leave open. */
export function requestedDtype(operation: string, options?: IntervalOptions): IntervalDtype {
  const { closed, dtype = 'interval' } = checkOptions(operation, options, ['closed', 'dtype']);
  const given = toDtype(dtype);
  if (!(given instanceof IntervalDtype)) throw new DtypeError(`${operation}: dtype must be an interval, not ${given}.`);
  if (closed === undefined) return given;
  if (given.closed === null || given.closed === closed)
    return new IntervalDtype(given.subtype, checkClosed(operation, closed));
  throw new OptionError(`${operation}: closed is ${showValue(closed)}, but the dtype is ${given}.`);
}

/** Intervals over ends of one dtype that are known to be in order and missing together. */
export function wrapEnds(left: Vector, right: Vector, closed: Closed): IntervalVector {
  return new IntervalVector(new IntervalDtype(left.dtype, closed), new TupleVector([left, right], left.validity));
}

/** Intervals over two columns of ends, which are checked row by row. */
export function intervalsFromEnds(operation: string, lower: Vector, upper: Vector, closed: Closed): IntervalVector {
  checkLength(operation, 'the list of right ends', upper.length, lower.length);
  const given = [lower, upper].map((ends) => ends.decoded().nanToNa());
  const refuse = (row: number, problem: string) => {
    const [a, b] = given.map((ends) => showValue(ends.get(row, { bigint: true })));
    return `${operation}: the ends at row ${row} are ${a} and ${b}; ${problem}.`;
  };
  if (given.some((ends) => ends.nullCount > 0)) {
    const halves = given[0].isna().xor(given[1].isna());
    if (halves.any()) throw new ValueError(refuse(halves.argmax(), 'both must be missing, or neither'));
  }
  const [left, right] = (sameZone(given[0].dtype, given[1].dtype) && tryUnify(given)) || given;
  if (!left.dtype.equals(right.dtype) || !endKind(left.dtype)) {
    const rule = `both must be numbers, durations or timestamps of one zone, not ${lower.dtype} and ${upper.dtype}`;
    throw new DtypeError(left.length > 0 ? refuse(left.notna().argmax(), rule) : `${operation}: as ends, ${rule}.`);
  }
  const reversed = compareNumbers('gt', numbersOf(left), numbersOf(right), left.length).positions();
  const row = reversed.find((at) => left.isValid(at));
  if (row !== undefined) throw new ValueError(refuse(row, 'the left must not be above the right'));
  return wrapEnds(left, right, closed);
}

/** Intervals from a user's lists of ends. */
export function intervalsFromArrays(
  operation: string,
  left: unknown,
  right: unknown,
  dtype: IntervalDtype,
): IntervalVector {
  const [lower, upper] = [left, right].map((ends) => readEnds(operation, ends, dtype.subtype));
  return intervalsFromEnds(operation, lower, upper, dtype.closed ?? 'right');
}

/** The intervals between neighbouring breaks. */
export function intervalsFromBreaks(operation: string, breaks: ArrayInput, dtype: IntervalDtype): IntervalVector {
  const ends = readEnds(operation, breaks, dtype.subtype);
  const count = Math.max(0, ends.length - 1);
  return intervalsFromArrays(
    operation,
    ends.sliceRows(0, count),
    ends.sliceRows(ends.length - count, ends.length),
    dtype,
  );
}

/** Intervals from pairs of ends and missing values. */
export function intervalsFromTuples(operation: string, tuples: ArrayInput, dtype: IntervalDtype): IntervalVector {
  if (!isListLike(tuples)) throw new DtypeError(`${operation}: expected a list of pairs, not ${showValue(tuples)}.`);
  const pairs = Array.from(tuples, (item, row) => {
    const pair = isMissing(item) ? [null, null] : item instanceof Tuple ? item.items : item;
    if (Array.isArray(pair) && pair.length === 2) return pair;
    throw new ValueError(`${operation}: ${showValue(item)} at row ${row} is not a pair of ends.`);
  });
  const [left, right] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  return intervalsFromArrays(operation, left, right, dtype);
}

/** Intervals from `Interval` values or their text. They must agree on their closed side, also with `dtype`. */
export function intervalsFromValues(values: readonly unknown[], dtype: IntervalDtype): IntervalVector {
  let { closed } = dtype;
  const pairs = values.map((value, row) => {
    if (isMissing(value)) return null;
    const interval = value instanceof Interval ? value : parseInterval(value, dtype.subtype);
    if (!interval) throw cannotHold(dtype, value, row);
    closed ??= interval.closed;
    if (interval.closed === closed) return [interval.left, interval.right];
    throw new ValueError(
      `The interval ${value} at row ${row} is closed '${interval.closed}'; a column has one closed side, here '${closed}'.`,
    );
  });
  return intervalsFromTuples('array', pairs, new IntervalDtype(dtype.subtype, closed));
}

/** A user's list as intervals. A closed side in `options` overrides that of each. */
export function buildIntervals(operation: string, data: ArrayInput, options?: IntervalOptions): IntervalVector {
  const dtype = requestedDtype(operation, options);
  const { closed } = dtype;
  if (heldVector(data) || isArrowColumn(data) || !isListLike(data)) {
    const column = toVector(data).decoded();
    if (!(column instanceof IntervalVector))
      return buildIntervals(operation, column.toArray({ bigint: true }), options);
    return (dtype.subtype ? cast(column, dtype) : closed ? column.setClosed(closed) : column) as IntervalVector;
  }
  const close = (item: unknown) =>
    closed && item instanceof Interval ? new Interval(item.left, item.right, { closed }) : item;
  return intervalsFromValues(Array.from(data, close), dtype);
}

function readEnds(operation: string, ends: unknown, subtype: Dtype | null): Vector {
  if (!Array.isArray(ends)) return toVector(ends, subtype);
  return ends.length === 0
    ? toVector(ends, subtype ?? 'int64')
    : toVector(checkZones(operation, ends, subtype), subtype);
}

/** A list of timestamps may be read into one zone; ends are not, unless a dtype names it. */
function checkZones(operation: string, ends: unknown[], subtype: Dtype | null): unknown[] {
  const first = ends.findIndex((end) => !isMissing(end));
  const odd = subtype ? -1 : ends.findIndex((end) => !isMissing(end) && !sameZone(end, ends[first]));
  if (odd < 0) return ends;
  throw new DtypeError(
    `${operation}: ${ends[odd]} at row ${odd} is not in the zone of ${ends[first]} at row ${first}.`,
  );
}

/** The parts of text such as `(0, 5]`. The ends are left for `subtype` to read; without one they are numbers. */
function parseInterval(
  text: unknown,
  subtype: Dtype | null,
): { left: unknown; right: unknown; closed: Closed } | undefined {
  const parts = typeof text === 'string' ? /^([[(])([^,]+),([^,]+)([\])])$/.exec(text.trim()) : null;
  if (!parts) return undefined;
  const [left, right] = [parts[2].trim(), parts[3].trim()].map((end) => (subtype ? end : parseNumber(end)));
  if (left === undefined || right === undefined) return undefined;
  return { left, right, closed: closedWith(parts[1] === '[', parts[4] === ']') };
}

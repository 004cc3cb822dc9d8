import { Bitmap, takeValues, ValueError } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { representAll, unify } from '../dtype/unify.ts';
import { wrapEnds } from './build.ts';
import { bracket, type Closed, closedWith } from './closed.ts';
import type { IntervalVector } from './interval-vector.ts';
import { occupiedRows, readIntervals } from './row-by-row.ts';
import { resolutionOf } from './search/exact-numbers.ts';
import { Marks } from './search/marks.ts';

// The ends of all the intervals cut the line into slots (see `Marks`), and each interval covers a run of whole slots.
// Every operation here counts the intervals over each slot, and turns runs of slots back into intervals.

/** Two columns of intervals laid over one line. */
interface Overlay {
  readonly ends: Vector;
  readonly marks: Marks;
  /** The closed side of a result with no intervals. */
  readonly closed: Closed;
  /** How many intervals of the first column cover each slot. */
  readonly own: Int32Array;
  /** The same for the second column. */
  readonly other: Int32Array;
}

/** The points that are in any interval. */
export function mergeOverlaps(intervals: IntervalVector): IntervalVector {
  const line = overlay('mergeOverlaps', intervals, []);
  return select('mergeOverlaps', line, (slot) => line.own[slot] > 0);
}

/** The points of `within` that are in no interval; without it, those between the first interval and the last. */
export function gaps(intervals: IntervalVector, within: unknown): IntervalVector {
  const line = overlay('gaps', intervals, within ?? []);
  const { own, other } = line;
  if (within === undefined) other.fill(1, own.findIndex(Boolean), own.findLastIndex(Boolean));
  return select('gaps', line, (slot) => other[slot] > 0 && own[slot] === 0);
}

/** The points that are in some interval, and in none of `others`. */
export function subtract(intervals: IntervalVector, others: unknown): IntervalVector {
  const line = overlay('subtract', intervals, others);
  return select('subtract', line, (slot) => line.own[slot] > 0 && line.other[slot] === 0);
}

/** The points that are in some interval, and in some of `others`. */
export function clipTo(intervals: IntervalVector, others: unknown): IntervalVector {
  const line = overlay('clipTo', intervals, others);
  return select('clipTo', line, (slot) => line.own[slot] > 0 && line.other[slot] > 0);
}

/** The stretches from each boundary to the next, and how many intervals are open over each. */
export function concurrency(intervals: IntervalVector): { stretches: IntervalVector; counts: Int32Array } {
  const line = overlay('concurrency', intervals, []);
  const { slots, slotCount } = line.marks;
  const isBoundary = new Uint8Array(slotCount);
  for (const [at, slot] of slots.entries())
    isBoundary[slot + Number(2 * at < slots.length ? intervals.openLeft : intervals.closedRight)] = 1;
  const boundaries = slotsWhere(slotCount, (slot) => isBoundary[slot] === 1);
  const starts = boundaries.subarray(0, -1);
  return {
    stretches: toIntervals('concurrency', line, starts, boundaries.subarray(1)),
    counts: takeValues(line.own, starts),
  };
}

function overlay(operation: string, intervals: IntervalVector, others: unknown): Overlay {
  const [a, b] = inOneDtype(operation, intervals, readIntervals(operation, intervals, others)).map(occupied);
  const ends = a.left.concatSame([a.right, b.left, b.right]);
  const marks = new Marks(ends, resolutionOf(ends));
  return { ends, marks, closed: a.closed, own: depths(marks, a, 0), other: depths(marks, b, 2 * a.length) };
}

/** Both columns with ends of one dtype: that of the first where it holds them all. */
function inOneDtype(operation: string, a: IntervalVector, b: IntervalVector): IntervalVector[] {
  // float32 would take any double, by rounding it.
  const held = a.left.dtype.tag === 'float32' ? [] : [b.left, b.right].map((ends) => representAll(a.left.dtype, ends));
  const ends = unify(operation, [a.left, a.right, held[0] ?? b.left, held[1] ?? b.right]);
  return [wrapEnds(ends[0], ends[1], a.closed), wrapEnds(ends[2], ends[3], b.closed)];
}

function occupied(intervals: IntervalVector): IntervalVector {
  const kept = occupiedRows(intervals);
  return kept ? intervals.gather(kept.positions()) : intervals;
}

/** How many intervals cover each slot. Their left ends, then their right ones, are the rows of the marks from `offset`. */
function depths(
  { slots, slotCount }: Marks,
  { length, openLeft, closedRight }: IntervalVector,
  offset: number,
): Int32Array {
  const counts = new Int32Array(slotCount);
  for (let row = offset; row < offset + length; row++) {
    counts[slots[row] + Number(openLeft)]++;
    counts[slots[row + length] + Number(closedRight)]--;
  }
  for (let slot = 1; slot < slotCount; slot++) counts[slot] += counts[slot - 1];
  return counts;
}

/** The longest runs of slots that are `wanted`. The first slot and the last never are. */
function select(operation: string, line: Overlay, wanted: (slot: number) => boolean): IntervalVector {
  const changes = slotsWhere(line.marks.slotCount, (slot) => slot > 0 && wanted(slot) !== wanted(slot - 1));
  const [starts, stops] = [0, 1].map((parity) => changes.filter((_, at) => at % 2 === parity));
  return toIntervals(operation, line, starts, stops);
}

function slotsWhere(count: number, test: (slot: number) => boolean): Int32Array {
  return Bitmap.from(count, test).positions();
}

/** The intervals that cover the slots from each of `starts` up to its stop. */
function toIntervals(
  operation: string,
  { ends, marks, closed }: Overlay,
  starts: Int32Array,
  stops: Int32Array,
): IntervalVector {
  const [left, right] = [starts, stops].map((slots) => ends.gather(slots.map((slot) => marks.rows[(slot - 1) >> 1])));
  const closedAt = (at: number) => closedWith(starts[at] % 2 === 1, stops[at] % 2 === 0);
  const odd = starts.findIndex((_, at) => closedAt(at) !== closedAt(0));
  if (odd < 0) return wrapEnds(left, right, starts.length > 0 ? closedAt(0) : closed);
  const [a, b] = [0, odd].map((at) =>
    bracket(left.get(at, { bigint: true }), right.get(at, { bigint: true }), closedAt(at)),
  );
  throw new ValueError(
    `${operation}: the result would mix closed sides, as in ${a} and ${b}. Use half-open intervals that are closed alike, with setClosed('left').`,
  );
}

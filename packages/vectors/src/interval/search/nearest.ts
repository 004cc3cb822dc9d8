import { DtypeError, isSet, sequence, validWords } from '@spanframe/kernels';
import { IntervalVector } from '../interval-vector.ts';
import { occupiedRows, readQueries } from '../row-by-row.ts';
import { type ExactNumbers, exactNumbers, resolutionOf } from './exact-numbers.ts';
import { Marks } from './marks.ts';

/** For each slot of the marks, the first interval that covers it; for each mark, the first that ends or starts there. */
interface Neighbours {
  readonly marks: Marks;
  readonly covering: Int32Array;
  readonly ending: Int32Array;
  readonly starting: Int32Array;
}

const NONE = 2 ** 31 - 1;

const known = /* @__PURE__ */ new WeakMap<IntervalVector, { resolution: number; neighbours: Neighbours }>();

/** For each point, the first interval that holds it, or else the first of the nearest; -1 if there is none. */
export function nearestIntervals(intervals: IntervalVector, queries: unknown): Int32Array {
  const points = readQueries('nearest', intervals, queries).nanToNa();
  if (points instanceof IntervalVector) throw new DtypeError('nearest: expected points, not intervals.');
  const resolution = resolutionOf(intervals.left, points);
  const cached = known.get(intervals);
  const neighbours = cached?.resolution === resolution ? cached.neighbours : neighboursOf(intervals, resolution);
  known.set(intervals, { resolution, neighbours });

  const [exact, valid] = [exactNumbers(points, resolution), validWords(points.validity)];
  return neighbours.marks.slotsOf(exact).map((slot, row) => {
    const found = isSet(valid, row) ? nearestTo(neighbours, slot, exact, row) : NONE;
    return found === NONE ? -1 : found;
  });
}

function nearestTo(
  { marks, covering, ending, starting }: Neighbours,
  slot: number,
  points: ExactNumbers,
  row: number,
): number {
  if (covering[slot] !== NONE) return covering[slot];
  const next = slot >> 1;
  if (slot & 1) return Math.min(ending[next], starting[next]);
  if (next === 0 || next === ending.length) return (next === 0 ? starting[0] : ending[next - 1]) ?? NONE;
  const lean = leaning(marks, next, points.rounded[row], points.rest[row]);
  return Math.min(lean <= 0 ? ending[next - 1] : NONE, lean >= 0 ? starting[next] : NONE);
}

/** Negative if a point is nearer to the mark before `next`, positive if nearer to `next`, and zero halfway. */
function leaning({ rounded, rest }: Marks, next: number, point: number, pointRest: number): number {
  const [below, above] = [rounded[next - 1], rounded[next]];
  const rough = point - below - (above - point);
  const size = Math.max(-below, above);
  if (size < 2 ** 52 || Math.abs(rough) > size * 2 ** -48 || ![below, point, above].every(Number.isInteger))
    return rough || 0;
  return Number(2n * BigInt(point) - BigInt(below) - BigInt(above)) + (2 * pointRest - rest[next - 1] - rest[next]);
}

function neighboursOf(intervals: IntervalVector, resolution: number): Neighbours {
  const rows = occupiedRows(intervals)?.positions() ?? sequence(intervals.length);
  const { left, right, openLeft, openRight } = intervals.gather(rows);
  const marks = new Marks(left.concatSame([right]), resolution);
  const none = (length: number) => new Int32Array(length).fill(NONE);
  const [covering, ending, starting] = [none(marks.slotCount), none(marks.rows.length), none(marks.rows.length)];
  // Each slot is painted once: `skips` leads from a painted slot toward the next one that is not.
  const skips = sequence(marks.slotCount + 1);
  for (let at = 0; at < rows.length; at++) {
    const [first, last] = [marks.slots[at], marks.slots[rows.length + at]];
    starting[first >> 1] = Math.min(starting[first >> 1], rows[at]);
    ending[last >> 1] = Math.min(ending[last >> 1], rows[at]);
    for (
      let slot = unpainted(skips, first + Number(openLeft));
      slot <= last - Number(openRight);
      slot = unpainted(skips, slot)
    ) {
      covering[slot] = rows[at];
      skips[slot] = slot + 1;
    }
  }
  return { marks, covering, ending, starting };
}

function unpainted(skips: Int32Array, from: number): number {
  let slot = from;
  while (skips[slot] !== slot) {
    skips[slot] = skips[skips[slot]];
    slot = skips[slot];
  }
  return slot;
}

import { Timedelta, Timestamp } from '@spanframe/time';
import { array, CLOSED_SIDES, IntervalVector } from '@spanframe/vectors';
import fc from 'fast-check';

// The model works on small whole numbers, called steps. Each scale turns steps into real values in the same order,
// and gives the two sides of an operation their own dtypes.

export const STEPS = 12;

/** Every step, and a point between each two. */
export const PLACES = Array.from({ length: 2 * STEPS + 1 }, (_, half) => half / 2);

const far = (step) => (step < STEPS / 2 ? -(2n ** 62n) : 2n ** 62n) + BigInt(step);
const unbounded = (step) => (step === 0 ? -Infinity : step === STEPS ? Infinity : step / 4);

export const SCALES = [
  { name: 'int8 and float32', dtypes: ['int8', 'float32'], value: (step) => step - 5, linear: true },
  { name: 'infinite floats', dtypes: ['float64', 'float64'], value: unbounded },
  {
    name: 'neighbouring doubles',
    dtypes: ['float64', 'float64'],
    value: (step) => 1 + step * Number.EPSILON,
    linear: true,
  },
  { name: 'huge floats and int64', dtypes: ['float64', 'int64'], value: (step) => (step - 6) * 2 ** 60, linear: true },
  {
    name: 'close int64 and uint64',
    dtypes: ['int64', 'uint64'],
    value: (step) => 2n ** 63n - 13n + BigInt(step),
    linear: true,
  },
  { name: 'far int64', dtypes: ['int64', 'int64'], value: far },
  {
    name: 'durations of two units',
    dtypes: ['timedelta64[s]', 'timedelta64[ns]'],
    value: (step) => Timedelta.fromTicks(BigInt((step - 6) * 1e9), 's'),
    linear: true,
  },
  {
    name: 'zoned nanoseconds',
    dtypes: ['datetime64[ns, UTC]', 'datetime64[ns, Asia/Tokyo]'],
    value: (step) => Timestamp.fromTicks(far(step), 'ns', 'UTC'),
  },
];

const step = fc.integer({ min: 0, max: STEPS });
const orMissing = (arbitrary) => fc.option(arbitrary, { freq: 10 });

export const points = fc.array(orMissing(step), { maxLength: 12 });

export const spans = fc.record({
  closed: fc.constantFrom(...CLOSED_SIDES),
  pairs: fc.array(orMissing(fc.tuple(step, step).map((ends) => ends.toSorted((a, b) => a - b))), { maxLength: 12 }),
});

/** Points as the intervals that hold them alone. */
export function asSpans(steps) {
  return { closed: 'both', pairs: steps.map((at) => (at === null ? null : [at, at])) };
}

export function holds({ closed, pairs }, row, place) {
  if (pairs[row] === null || place === null) return false;
  const [left, right] = pairs[row];
  const included = (side) => closed === side || closed === 'both';
  return (
    (place > left || (place === left && included('left'))) && (place < right || (place === right && included('right')))
  );
}

export function rowsHolding(model, place) {
  return [...model.pairs.keys()].filter((row) => holds(model, row, place));
}

/** For each row of `a`, the rows of `b` that share a point with it. */
export function rowsMeeting(a, b) {
  const meet = (i, j) => PLACES.some((place) => holds(a, i, place) && holds(b, j, place));
  return a.pairs.map((_, i) => [...b.pairs.keys()].filter((j) => meet(i, j)));
}

export function realPoints(scale, side, steps) {
  return array(
    steps.map((at) => (at === null ? null : scale.value(at))),
    { dtype: scale.dtypes[side] },
  );
}

export function realIntervals(scale, side, { closed, pairs }) {
  const [left, right] = [0, 1].map((end) =>
    realPoints(
      scale,
      side,
      pairs.map((pair) => pair?.[end] ?? null),
    ),
  );
  return IntervalVector.fromArrays(left, right, { closed });
}

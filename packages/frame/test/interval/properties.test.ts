import { DataFrame, IntervalIndex } from '@spanframe/frame';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  asSpans,
  PLACES,
  points,
  realIntervals,
  realPoints,
  rowsHolding,
  rowsMeeting,
  SCALES,
  spans,
} from './brute-force.ts';

const sides = fc.constantFrom(0, 1);
const check = (...args) => fc.assert(fc.property(sides, ...args), { numRuns: 60 });

/** The runs of places with the same key other than `null`, as pairs of steps with their closed sides. */
function runsOf(keyAt) {
  const runs = [];
  for (const place of PLACES.filter((at) => keyAt(at) !== null)) {
    const last = runs.at(-1);
    if (last?.to === place - 0.5 && keyAt(last.to) === keyAt(place)) last.to = place;
    else runs.push({ from: place, to: place });
  }
  const closedOf = ({ from, to }) =>
    [
      ['both', 'left'],
      ['right', 'neither'],
    ][(2 * from) % 2][(2 * to) % 2];
  return {
    sides: [...new Set(runs.map(closedOf))],
    pairs: runs.map(({ from, to }) => [Math.floor(from), Math.ceil(to)]),
  };
}

describe.each(SCALES)('on $name, brute force agrees with', (scale) => {
  const indexOf = (side, model) => new IntervalIndex(realIntervals(scale, side, model));
  const covered = (model, place) => rowsHolding(model, place).length > 0;

  function expectSet(compute, side, wanted) {
    const { sides: closed, pairs } = runsOf((place) => wanted(place) || null);
    if (closed.length > 1) expect(compute).toThrow(/half-open/);
    else expect(compute().equals(indexOf(side, { closed: closed[0] ?? compute().closed, pairs }))).toBe(true);
  }

  test('lookup', () => {
    check(spans, points, (side, model, steps) => {
      const index = indexOf(side, model);
      const missing = [...model.pairs.keys()].filter((row) => model.pairs[row] === null);
      const rows = steps.map((at) => (at === null ? missing : rowsHolding(model, at)));
      const [found] = index.getIndexerNonUnique(realPoints(scale, 1 - side, steps));
      expect([...found]).toEqual(rows.flatMap((matches) => (matches.length > 0 ? matches : -1)));
      expect(index.isOverlapping).toBe(PLACES.some((place) => rowsHolding(model, place).length > 1));
    });
  });

  test('countOverlaps and overlaps', () => {
    check(spans, spans, (side, a, b) => {
      const [index, other, meeting] = [indexOf(side, a), indexOf(1 - side, b), rowsMeeting(a, b)];
      const unlessMissing = (answer) => meeting.map((rows, row) => a.pairs[row] && answer(rows));
      expect(index.countOverlaps(other).toArray()).toEqual(unlessMissing((rows) => rows.length));
      if (!b.pairs[0]) return;
      expect(index.overlaps(other.iloc(0, { bigint: true })).toArray()).toEqual(
        unlessMissing((rows) => rows.includes(0)),
      );
    });
  });

  test.runIf(scale.linear)('nearest', () => {
    check(spans, points, (side, model, steps) => {
      const rows = [...model.pairs.keys()].filter((row) =>
        PLACES.some((place) => rowsHolding(model, place).includes(row)),
      );
      const nearest = (at) => {
        const distance = (row) => Math.max(model.pairs[row][0] - at, at - model.pairs[row][1]);
        return rowsHolding(model, at)[0] ?? rows.toSorted((a, b) => distance(a) - distance(b))[0] ?? -1;
      };
      expect([...indexOf(side, model).nearest(realPoints(scale, 1 - side, steps))]).toEqual(
        steps.map((at) => (at === null ? -1 : nearest(at))),
      );
    });
  });

  test('set algebra', () => {
    check(spans, spans, fc.boolean(), (side, a, given, alike) => {
      const b = alike ? { ...given, closed: a.closed } : given;
      const [index, other] = [indexOf(side, a), indexOf(1 - side, b)];
      const held = PLACES.filter((place) => covered(a, place));
      expectSet(
        () => index.mergeOverlaps(),
        side,
        (place) => covered(a, place),
      );
      expectSet(
        () => index.subtract(other),
        side,
        (place) => covered(a, place) && !covered(b, place),
      );
      expectSet(
        () => index.clipTo(other),
        side,
        (place) => covered(a, place) && covered(b, place),
      );
      expectSet(
        () => index.gaps({ within: other }),
        side,
        (place) => !covered(a, place) && covered(b, place),
      );
      expectSet(
        () => index.gaps(),
        side,
        (place) => !covered(a, place) && place > held[0] && place < held.at(-1),
      );
    });
  });

  test('concurrency', () => {
    check(spans, fc.constantFrom('left', 'right'), (side, { pairs }, closed) => {
      const model = { pairs, closed };
      const breaks = [...new Set(pairs.flatMap((pair) => (pair && pair[0] < pair[1] ? pair : [])))].sort(
        (a, b) => a - b,
      );
      const counts = indexOf(side, model).concurrency();
      expect(counts.index.equals(IntervalIndex.fromBreaks(realPoints(scale, side, breaks), { closed }))).toBe(true);
      expect(counts.toArray()).toEqual(breaks.slice(1).map((end) => rowsHolding(model, end - 0.5).length));
    });
  });

  test('joins', () => {
    const keys = fc.oneof(fc.tuple(spans, spans), fc.tuple(points, spans), fc.tuple(spans, points));
    check(keys, fc.integer({ min: 1, max: 3 }), (side, models, groups) => {
      const [left, right] = models.map((model, place) => {
        const key = (Array.isArray(model) ? realPoints : realIntervals)(scale, side ^ place, model);
        const rows = [...Array(key.length).keys()];
        return new DataFrame({ key, row: rows, group: rows.map((row) => (row + place) % groups) });
      });
      const meeting = rowsMeeting(...models.map((model) => (Array.isArray(model) ? asSpans(model) : model)));
      const matches = meeting.map((rows, i) => rows.filter((j) => i % groups === (j + 1) % groups));
      const join = (how, ...columns) => {
        const joined = left.joinIntervals(right, { on: 'key', by: groups > 1 ? 'group' : [], how });
        return joined
          .col(columns[0])
          .toArray()
          .map((_, at) => columns.map((name) => joined.col(name).iloc(at)));
      };
      const pairs = matches.flatMap((rows, i) => (rows.length > 0 ? rows : [null]).map((j) => [i, j]));
      expect(join('left', 'row_x', 'row_y')).toEqual(pairs);
      expect(join('inner', 'row_x', 'row_y')).toEqual(pairs.filter(([, j]) => j !== null));
      expect(join('semi', 'row').flat()).toEqual([...matches.keys()].filter((i) => matches[i].length > 0));
      expect(join('anti', 'row').flat()).toEqual([...matches.keys()].filter((i) => matches[i].length === 0));
    });
  });
});

test('hundreds of nested, identical and scattered intervals agree with brute force', () => {
  const nest = fc
    .tuple(fc.nat(1000), fc.nat(150), fc.nat(3))
    .map(([centre, depth, growth]) =>
      Array.from({ length: depth }, (_, k) => [centre - 1 - k * growth, centre + k * growth]),
    );
  const shapes = fc.array(nest, { maxLength: 6 }).map((nests) => ({ closed: 'right', pairs: nests.flat() }));
  fc.assert(
    fc.property(shapes, fc.array(fc.nat(1500), { maxLength: 20 }), (model, steps) => {
      const [found] = IntervalIndex.fromTuples(model.pairs).getIndexerNonUnique(steps);
      expect([...found].filter((row) => row >= 0)).toEqual(steps.flatMap((at) => rowsHolding(model, at)));
    }),
  );
});

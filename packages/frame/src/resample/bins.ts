import { firstDisorder, type Groups, groupsOfRuns, placeCuts, searchRows } from '@spanframe/kernels';
import { finerUnit, Timedelta, type Timestamp } from '@spanframe/time';
import {
  aggregate,
  DurationDtype,
  DurationVector,
  PeriodVector,
  type TemporalVector,
  type Vector,
} from '@spanframe/vectors';
import { type Edges, gridEdges, periodEdges } from './edges.ts';
import { namedOrigin } from './regular-edges.ts';
import type { Rule } from './rule.ts';
import { timestampEdges } from './timestamp-edges.ts';

/** Some times in consecutive bins, the empty ones between them included. */
export interface Bins {
  /** The bin of each row. A missing time is in none. */
  readonly groups: Groups;
  /** The name of each bin. */
  readonly labels: Vector;
  /** The time of each row, in the dtype of the labels. */
  readonly points: Vector;
  /** The edge that belongs to each bin, which is where upsampling takes its value. */
  readonly targets: Vector;
}

/** Cuts a column of times into bins. */
export function cutIntoBins(column: Vector, rule: Rule): Bins {
  const times = (column.dtype.tag === 'date' ? column.astype('datetime64[s]') : column) as TemporalVector;
  const { length } = times;
  const inBins = (dtype = times.dtype) =>
    times instanceof PeriodVector ? times.asfreq(rule.freq, { how: rule.convention }) : times.astype(dtype);
  if (times.nullCount === length) {
    const points = inBins();
    const labels = points.sliceRows(0, 0);
    return { groups: { codes: new Int32Array(length).fill(-1), count: 0 }, labels, points, targets: labels };
  }

  const sorted = times.nullCount === 0 && firstDisorder(times.ticks, Int32Array.of(0, length), false) < 0;
  const ends = sorted
    ? times.gather(Int32Array.of(0, length - 1))
    : aggregate('min', times, null).concatSame([aggregate('max', times, null)]);
  const { marks, cuts = marks, closed } = findEdges(ends, rule);
  const points = inBins(marks.dtype as TemporalVector['dtype']);
  const count = marks.length - 1;
  const edge = (side: 'left' | 'right') =>
    side === 'left' ? marks.sliceRows(0, count) : marks.sliceRows(1, count + 1);
  // Sorted times need a search for each edge, and others one for each row.
  const groups = sorted
    ? groupsOfRuns(placeCuts((points as TemporalVector).ticks, (cuts as TemporalVector).ticks, closed))
    : { codes: searchBins(points, cuts, closed), count };
  return { groups, labels: edge(rule.label), points, targets: edge(rule.closed) };
}

function findEdges(ends: Vector, rule: Rule): Edges {
  if (ends instanceof PeriodVector) return periodEdges(ends, rule);
  const [first, last] = ends.toArray() as Timestamp[];
  if (!(ends instanceof DurationVector)) return timestampEdges({ first, last }, rule);
  const span = { first: first.value, last: last.value };
  const origin = namedOrigin(rule.origin, span) ?? new Timedelta(rule.origin as string).value;
  return gridEdges(span, origin, rule, (unit) => new DurationDtype(finerUnit(unit, ends.unit)));
}

function searchBins(points: Vector, cuts: Vector, closed: Edges['closed']): Int32Array {
  const codes = searchRows(cuts.keys(), points.keys(), closed === 'left' ? 'right' : 'left');
  for (let row = 0; row < codes.length; row++) codes[row] = points.isValid(row) ? codes[row] - 1 : -1;
  return codes;
}

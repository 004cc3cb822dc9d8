import { checkChoice, checkInteger, OptionError, rowComparator, ValueError } from '@spanframe/kernels';
import { accommodate, type BooleanVector, compare, operate, searchVector, type Vector } from '@spanframe/vectors';
import { lookupOf } from './label-lookup.ts';

/** How to match a label that is not there. */
export interface FillOptions {
  /** Takes the label before it (`pad`, `ffill`), the one after it (`backfill`, `bfill`), or the nearer one. */
  method?: 'pad' | 'ffill' | 'backfill' | 'bfill' | 'nearest' | null;
  /** The most consecutive targets that one label may fill. */
  limit?: number;
  /** The greatest distance to the label: one for all targets, or one each. */
  tolerance?: unknown;
}

/** The names of {@link FillOptions}. */
export const FILL_OPTIONS = ['method', 'limit', 'tolerance'] as const;

/** For each target, the position of the sorted, distinct label that `method` picks; or -1. */
export function nearestLabels(operation: string, given: Vector, wanted: Vector, options: FillOptions): Int32Array {
  const method = checkChoice(operation, 'method', options.method, ['pad', 'ffill', 'backfill', 'bfill', 'nearest']);
  const { increasing, decreasing } = lookupOf(given).order;
  if (!increasing && !decreasing)
    throw new ValueError(`${operation}: method '${method}' needs a sorted index. Sort it first.`);
  if (given.length === 0) return new Int32Array(wanted.length).fill(-1);
  const [labels, targets] = accommodate(operation, given, wanted);
  const side = (earlier: boolean) => {
    const places = searchVector(operation, labels, targets, earlier ? 'right' : 'left', !increasing);
    const rows = places.map((place, row) =>
      !targets.isValid(row) ? -1 : earlier ? place - 1 : place < labels.length ? place : -1,
    );
    return options.limit === undefined ? rows : limitFills(operation, labels, targets, rows, earlier, options.limit);
  };
  const rows =
    method === 'nearest'
      ? nearer(labels, targets, side(increasing), side(!increasing))
      : side(method === 'pad' || method === 'ffill');
  if (options.tolerance === undefined) return rows;
  const near = compare('le', distances(labels, targets, rows), options.tolerance).trueBits;
  return rows.map((row, at) => (near.get(at) ? row : -1));
}

/** Refuses `limit` and `tolerance` without a `method`, and returns whether there is one. */
export function hasMethod(operation: string, { method, limit, tolerance }: FillOptions): boolean {
  if (method !== undefined && method !== null) return true;
  if (limit === undefined && tolerance === undefined) return false;
  throw new OptionError(`${operation}: limit and tolerance need a method: 'pad', 'backfill' or 'nearest'.`);
}

/** The greater less the lesser, which unsigned integers can hold too. */
function distances(labels: Vector, targets: Vector, rows: Int32Array): Vector {
  const found = labels.gather(rows);
  const above = compare('gt', found, targets);
  return operate('sub', found.where(above, targets), targets.where(above, found));
}

/** Ties go to the greater label. */
function nearer(labels: Vector, targets: Vector, lesser: Int32Array, greater: Int32Array): Int32Array {
  const closer: BooleanVector = compare('lt', distances(labels, targets, lesser), distances(labels, targets, greater));
  const { trueBits } = closer;
  return lesser.map((row, at) => (trueBits.get(at) || greater[at] < 0 ? row : greater[at]));
}

function limitFills(
  operation: string,
  labels: Vector,
  targets: Vector,
  rows: Int32Array,
  earlier: boolean,
  limit: number,
): Int32Array {
  checkInteger(operation, 'limit', limit, 1);
  if (!lookupOf(labels).order.increasing || !lookupOf(targets).order.increasing) {
    throw new ValueError(`${operation}: limit needs both the index and the targets in increasing order.`);
  }
  const order = rowComparator(labels.keys(), targets.keys());
  const fills = new Int32Array(labels.length);
  for (let k = 0; k < rows.length; k++) {
    const at = earlier ? k : rows.length - 1 - k;
    if (rows[at] >= 0 && order(rows[at], at) !== 0 && ++fills[rows[at]] > limit) rows[at] = -1;
  }
  return rows;
}

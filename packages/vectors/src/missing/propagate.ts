import {
  checkChoice,
  checkInteger,
  DtypeError,
  type Groups,
  nearestPresentRows,
  singleGroup,
} from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';

/** How far missing values are filled from their neighbours. */
export interface PropagateOptions {
  /** The most consecutive missing values to fill. */
  limit?: number;
  /** Fills only gaps between present values, or only those at the ends. */
  limitArea?: 'inside' | 'outside';
}

/** The options of `interpolate` that do not concern the index. */
export interface InterpolateSettings extends PropagateOptions {
  /** The side of a gap from which `limit` counts; the end before the first value is filled only backward. */
  limitDirection?: 'forward' | 'backward' | 'both';
}

/** Fills each missing value from the nearest present one before it (`ffill`) or after it (`bfill`). */
export function propagate(name: 'ffill' | 'bfill', vector: Vector, options: PropagateOptions, given?: Groups): Vector {
  const groups = given ?? singleGroup(vector.length);
  const sources = fillSources(name, vector, name === 'ffill' ? 'earlier' : 'later', options, groups);
  return vector.validity === null && !given ? vector : vector.gather(sources);
}

/**
 * Fills missing values on the straight line between their neighbours, and those at the ends with the nearest value.
 * `along` gives how far a row lies between two others; by default, rows are evenly spaced.
 */
export function interpolate(
  vector: Vector,
  { limitDirection = 'forward', ...options }: InterpolateSettings,
  along = (row: number, before: number, after: number): number => (row - before) / (after - before),
  groups: Groups = singleGroup(vector.length),
): Vector {
  checkChoice('interpolate', 'limitDirection', limitDirection, ['forward', 'backward', 'both']);
  const sides = (['earlier', 'later'] as const).filter(
    (side) => limitDirection !== (side === 'earlier' ? 'backward' : 'forward'),
  );
  const reached = sides.map((side) => fillSources('interpolate', vector, side, options, groups));
  const lower = nearestPresentRows(vector.validity, groups, 'earlier');
  const upper = nearestPresentRows(vector.validity, groups, 'later');
  const fractions = new Float64Array(vector.length);
  for (let row = 0; row < vector.length; row++) {
    if (reached.every((sources) => sources[row] < 0)) lower[row] = upper[row] = -1;
    else if (lower[row] < 0 || upper[row] < 0) lower[row] = upper[row] = Math.max(lower[row], upper[row]);
    else if (lower[row] !== upper[row]) fractions[row] = along(row, lower[row], upper[row]);
  }
  const result = vector.dtype.between?.(vector.gather(lower), vector.gather(upper), fractions);
  if (result) return result;
  throw new DtypeError(`interpolate: not defined for ${vector.dtype}. Use ffill() or bfill().`);
}

function fillSources(
  operation: string,
  { validity }: Vector,
  from: 'earlier' | 'later',
  { limit, limitArea }: PropagateOptions,
  groups: Groups,
): Int32Array {
  const sources = nearestPresentRows(
    validity,
    groups,
    from,
    limit === undefined ? limit : checkInteger(operation, 'limit', limit, 1),
  );
  if (limitArea === undefined) return sources;
  const inside = checkChoice(operation, 'limitArea', limitArea, ['inside', 'outside']) === 'inside';
  const opposite = nearestPresentRows(validity, groups, from === 'earlier' ? 'later' : 'earlier');
  return sources.map((source, row) => (source === row || opposite[row] >= 0 === inside ? source : -1));
}

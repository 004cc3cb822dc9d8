import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { countByGroup, type Groups } from './groups.ts';

/** For each group, the sums of the second, third and fourth powers of the deviations from its mean. */
export interface Moments {
  readonly m2: Float64Array;
  readonly m3: Float64Array;
  readonly m4: Float64Array;
}

/**
 * Central moments by a second pass, which stays accurate when the mean is far larger than the spread.
 * `centres` need only be near the means: the sum of the deviations corrects for the rest.
 * An `order` of 2 leaves the higher moments at zero.
 */
export function centralMoments(
  values: Float64Array,
  validity: Validity,
  groups: Groups,
  centres: Float64Array,
  order: 2 | 4 = 4,
): Moments {
  const [{ codes, count }, counts] = [groups, countByGroup(groups, validity)];
  const sums = sumPowers(values, validWords(validity), codes, centres, order);
  const [m2, m3, m4] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let g = 0, at = 0; g < count; g++, at += order) {
    const shift = sums[at] / counts[g];
    const excess = shift * sums[at];
    m2[g] = Math.max(0, sums[at + 1] - excess);
    if (order === 2) continue;
    m3[g] = sums[at + 2] - shift * (3 * sums[at + 1] - 2 * excess);
    m4[g] = sums[at + 3] - shift * (4 * sums[at + 2] - shift * (6 * sums[at + 1] - 3 * excess));
  }
  return { m2, m3, m4 };
}

function sumPowers(
  values: Float64Array,
  valid: Int32Array | null,
  codes: Int32Array,
  centres: Float64Array,
  order: number,
) {
  const sums = new Float64Array(order * centres.length);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group < 0 || !isSet(valid, row)) continue;
    const at = order * group;
    const deviation = values[row] - centres[group];
    const square = deviation * deviation;
    sums[at] += deviation;
    sums[at + 1] += square;
    if (order === 2) continue;
    sums[at + 2] += square * deviation;
    sums[at + 3] += square * square;
  }
  return sums;
}

/** The unbiased skewness of `n` values, from their central moments. Equal values have none. */
export function skewness(n: number, m2: number, m3: number): number {
  if (n < 3 || m2 === 0) return Number.NaN;
  return ((n * Math.sqrt(n - 1)) / (n - 2)) * (m3 / m2 ** 1.5);
}

/** The unbiased excess kurtosis of `n` values, from their central moments. */
export function kurtosis(n: number, m2: number, m4: number): number {
  if (n < 4 || m2 === 0) return Number.NaN;
  return ((n - 1) * ((n * (n + 1) * m4) / (m2 * m2) - 3 * (n - 1))) / ((n - 2) * (n - 3));
}

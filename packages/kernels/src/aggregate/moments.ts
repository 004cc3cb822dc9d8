import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { accumulate } from './accumulate.ts';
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
  // For each group, its centre and the sums of the powers.
  const sums = new Float64Array((order + 1) * count);
  for (let g = 0; g < count; g++) sums[(order + 1) * g] = centres[g];
  if (!accumulate('sumGroupPowers', sums, { codes, validity, values, option: order })) {
    sumPowers(sums, values, validWords(validity), codes, order);
  }
  const [m2, m3, m4] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let g = 0, at = 0; g < count; g++, at += order + 1) {
    const shift = sums[at + 1] / counts[g];
    const excess = shift * sums[at + 1];
    m2[g] = Math.max(0, sums[at + 2] - excess);
    if (order === 2) continue;
    m3[g] = sums[at + 3] - shift * (3 * sums[at + 2] - 2 * excess);
    m4[g] = sums[at + 4] - shift * (4 * sums[at + 3] - shift * (6 * sums[at + 2] - 3 * excess));
  }
  return { m2, m3, m4 };
}

function sumPowers(
  sums: Float64Array,
  values: Float64Array,
  valid: Int32Array | null,
  codes: Int32Array,
  order: number,
) {
  for (let row = 0; row < codes.length; row++) {
    const at = (order + 1) * codes[row];
    if (at < 0 || !isSet(valid, row)) continue;
    const deviation = values[row] - sums[at];
    const square = deviation * deviation;
    sums[at + 1] += deviation;
    sums[at + 2] += square;
    if (order === 2) continue;
    sums[at + 3] += square * deviation;
    sums[at + 4] += square * square;
  }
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

import { isSet, validWords } from '../bitmap/bitmap.ts';
import { bothValid } from '../bitmap/logic.ts';
import type { WindowValues } from './windows.ts';

/** How the weight of a value fades as later ones arrive. */
export interface Decay {
  /** The share of its weight that a value loses at each row. */
  readonly alpha: number;
  /** Gives each new value a weight of 1 beside all earlier ones, instead of `alpha` beside their weighted mean. */
  readonly adjust: boolean;
  /** Lets no weight fade at a missing value. */
  readonly ignoreNa: boolean;
  readonly minPeriods: number;
  /** Each run starts afresh: run `r` is the rows from `runs[r]` up to `runs[r + 1]`. */
  readonly runs: Int32Array;
  /** Halves the weights in every `halflife` ticks of `times`, in place of `alpha` at every row. */
  readonly clock?: { readonly times: BigInt64Array; readonly halflife: number };
}

/** The weighted mean, or sum, of the values up to each row. */
export function decayingSums(
  { values, validity }: WindowValues,
  decay: Decay,
  statistic: 'sum' | 'mean',
): Float64Array {
  const result = new Float64Array(values.length);
  const weights = new Weights(decay, validWords(validity));
  for (let row = 0, state = 0; row < values.length; row++) {
    const share = weights.advance(row);
    if (statistic === 'sum') state = (weights.faded === 0 ? 0 : state * weights.faded) + (share > 0 ? values[row] : 0);
    else if (share > 0) state = blend(state, values[row], share);
    result[row] = weights.sufficient ? state : Number.NaN;
  }
  return result;
}

/** The weighted covariance of the rows up to each, where both columns are present; with `bias`, uncorrected. */
export function decayingCovariances(x: WindowValues, y: WindowValues, decay: Decay, bias: boolean): Float64Array {
  const result = new Float64Array(x.values.length);
  const weights = new Weights(decay, validWords(bothValid(x.validity, y.validity)));
  // `mixed` is the chance that two draws by weight give different rows, by which the plain estimate falls short.
  for (let row = 0, meanX = 0, meanY = 0, covariance = 0, mixed = 0; row < result.length; row++) {
    const share = weights.advance(row);
    if (share > 0) {
      const kept = 1 - share;
      covariance = kept === 0 ? 0 : kept * (covariance + share * (x.values[row] - meanX) * (y.values[row] - meanY));
      mixed = kept * (kept * mixed + 2 * share);
      meanX = blend(meanX, x.values[row], share);
      meanY = blend(meanY, y.values[row], share);
    }
    result[row] = weights.sufficient ? covariance / (bias ? 1 : mixed) : Number.NaN;
  }
  return result;
}

/** Leaves a constant exactly as it is, and an infinity infinite. */
function blend(mean: number, value: number, share: number): number {
  if (share === 1 || mean === value) return value;
  return mean * (1 - share) + value * share;
}

/** The total weight of the values so far, row by row. */
class Weights {
  /** What the latest row multiplied the earlier weights by. */
  faded = 0;
  /** Whether enough values have been seen for a result. */
  sufficient = false;
  readonly #decay: Decay;
  readonly #valid: Int32Array | null;

  #total = 0;
  #seen = 0;
  #nextRun = 0;

  constructor(decay: Decay, valid: Int32Array | null) {
    this.#decay = decay;
    this.#valid = valid;
  }

  /** Moves to the next row, and returns the share of the total weight that it gets. */
  advance(row: number): number {
    const { alpha, adjust, ignoreNa, minPeriods, runs, clock } = this.#decay;
    for (; runs[this.#nextRun] === row; this.#nextRun++) this.#seen = 0;
    const present = isSet(this.#valid, row);
    if (this.#seen === 0) this.faded = 0;
    else if (!present && ignoreNa) this.faded = 1;
    else this.faded = clock ? 0.5 ** (Number(clock.times[row] - clock.times[row - 1]) / clock.halflife) : 1 - alpha;
    this.#total *= this.faded;
    if (present) this.#seen++;
    this.sufficient = this.#seen > 0 && this.#seen >= minPeriods;
    if (!present) return 0;
    const weight = adjust ? 1 : clock ? 1 - this.#total : alpha;
    const share = weight / (this.#total + weight);
    this.#total = adjust ? this.#total + weight : 1;
    return share;
  }
}

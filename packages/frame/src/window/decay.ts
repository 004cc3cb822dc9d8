import {
  checkChoice,
  checkInteger,
  checkLength,
  checkOptions,
  type Decay,
  decayingCovariances,
  decayingSums,
  OptionError,
  showValue,
  type WindowValues,
} from '@spanframe/kernels';
import { type ArrayInput, toVector } from '@spanframe/vectors';
import { chosenColumns, type Groupable, subjectOf } from '../groupby/columns.ts';
import { namedKey } from '../groupby/keys.ts';
import { isStep, runSteps, type Step, unknownStep } from '../groupby/plan.ts';
import type { Series } from '../series/series.ts';
import { orderedTimes } from './extent.ts';
import { overNumbers } from './numbers.ts';
import { overBoth, type PairOptions, slidePairs } from './pairs.ts';
import { correlationOf } from './roll.ts';
import { type DurationLike, fixedNanoseconds } from './timeline.ts';
import { placeGroupKeys, slideColumns, type Windowed } from './windowed.ts';

/** The options of `ewm`. Exactly one of `com`, `span`, `halflife` and `alpha` says how fast the weights fade. */
export interface EwmOptions {
  /** The centre of mass: `alpha` is 1 / (1 + com). */
  com?: number;
  /** `alpha` is 2 / (1 + span). */
  span?: number;
  /** The rows in which a weight halves; with `times`, the duration. */
  halflife?: number | DurationLike;
  /** The share of its weight that a value loses at each row. */
  alpha?: number;
  /** The fewest present values that give a result. */
  minPeriods?: number | null;
  /** Divides by the sum of the weights (the default) instead of updating the last result by `alpha`. */
  adjust?: boolean;
  /** Lets no weight fade at a missing value. */
  ignoreNa?: boolean;
  /** The time of each row, or the name of the column or level that holds it. */
  times?: string | ArrayInput;
}

/** Data with fading weights. */
export interface Decayed extends Windowed {
  readonly decay: Decay;
  /** The same kind of weights over other data. */
  over(data: Windowed): Decayed;
}

const STATISTICS = ['mean', 'sum', 'var', 'std'];

/** The ways to give a rate: what each allows, and the `alpha` that it means. */
const RATES = {
  com: { range: 'at least 0', allows: (com: number) => com >= 0, alpha: (com: number) => 1 / (1 + com) },
  span: { range: 'at least 1', allows: (span: number) => span >= 1, alpha: (span: number) => 2 / (1 + span) },
  halflife: {
    range: 'above 0',
    allows: (rows: number) => rows > 0,
    alpha: (rows: number) => -Math.expm1(-Math.LN2 / rows),
  },
  alpha: { range: 'above 0, up to 1', allows: (alpha: number) => alpha > 0 && alpha <= 1, alpha: Number },
};

/** The weights that an `ewm` call asks for. */
export function fadingWeights(data: Windowed, given?: EwmOptions): Decayed {
  const rates = ['com', 'span', 'halflife', 'alpha'] as const;
  const options = checkOptions('ewm', given, [...rates, 'minPeriods', 'adjust', 'ignoreNa', 'times']);
  const [rate, ...others] = rates.filter((name) => options[name] !== undefined);
  if (!rate || others.length > 0) throw new OptionError('ewm: give exactly one of com, span, halflife and alpha.');
  const shared = {
    runs: data.runs,
    minPeriods: checkInteger('ewm', 'minPeriods', options.minPeriods ?? 0, 0),
    adjust: checkChoice('ewm', 'adjust', options.adjust ?? true, [true, false]),
    ignoreNa: checkChoice('ewm', 'ignoreNa', options.ignoreNa ?? false, [true, false]),
  };
  const over = (other: Windowed) => fadingWeights(other, given);
  const [value, { times }] = [options[rate], options];
  if (times === undefined) {
    if (typeof value === 'number' && Number.isFinite(value) && RATES[rate].allows(value)) {
      return { ...data, over, decay: { ...shared, alpha: RATES[rate].alpha(value) } };
    }
    throw new OptionError(
      `ewm: without times, ${rate} must be a number ${RATES[rate].range}, not ${showValue(value)}.`,
    );
  }

  const nanoseconds = rate === 'halflife' && typeof value !== 'number' ? fixedNanoseconds('ewm', value) : 0n;
  if (nanoseconds === 0n) throw new OptionError("ewm: times need a halflife that is a duration, such as '2h'.");
  const key = typeof times === 'string' ? namedKey('ewm', data.rows, times) : { values: toVector(times), column: null };
  checkLength('ewm', 'times', key.values.length, data.rows.length);
  const { ticks, tickNanoseconds } = orderedTimes('ewm', data, key.values);
  const clock = { times: ticks, halflife: Number(nanoseconds) / Number(tickNanoseconds) };
  const { values } = subjectOf(data.values, [key.column ?? null]);
  return { ...data, values, over, decay: { ...shared, alpha: 0.5, clock } };
}

/** What `agg` of an exponentially weighted window does. */
export function aggregateDecayed(decayed: Decayed, spec: unknown, options?: object): Groupable {
  const run = (series: Series, step: Step) => runStep({ ...decayed, ...subjectOf(series) }, step);
  const result = isStep(spec) ? runStep(decayed, spec, options) : runSteps(decayed, spec, decayed.index, run);
  return placeGroupKeys(decayed, result);
}

/** The weighted covariance or correlation up to each row. */
export function relateDecayed(
  given: Decayed,
  name: 'cov' | 'corr',
  other: Groupable | undefined,
  options?: PairOptions & { bias?: boolean },
): Groupable {
  const known = ['pairwise', 'numericOnly'] as const;
  const { bias = false, ...rest } = checkOptions(name, options, name === 'cov' ? [...known, 'bias'] : known);
  const decayed = overBoth(given, other);
  const { decay } = decayed;
  return slidePairs(name, decayed, other, rest, (x, y) => {
    if (name === 'cov') return decayingCovariances(x, y, decay, bias);
    // Each variance counts only the rows that the other column has too.
    const [xx, yy] = [
      [x, y],
      [y, x],
    ].map(([own, partner]) => decayingCovariances(own, { ...partner, values: own.values }, decay, true));
    return decayingCovariances(x, y, decay, true).map((xy, row) => correlationOf(xy, xx[row], yy[row]));
  });
}

function runStep(decayed: Decayed, step: Step, options?: { bias?: boolean; numericOnly?: boolean }): Groupable {
  if (typeof step !== 'string' || !STATISTICS.includes(step)) throw unknownStep('agg', step, STATISTICS);
  const averages = step === 'mean' || step === 'sum';
  const { bias = false, numericOnly } = checkOptions(
    step,
    options,
    averages ? ['numericOnly'] : ['bias', 'numericOnly'],
  );
  const { decay } = decayed;
  if (step === 'sum' && !decay.adjust) throw new OptionError('sum: not defined for weights with adjust set to false.');
  const compute = (values: WindowValues) => {
    if (averages) return decayingSums(values, decay, step);
    const variances = decayingCovariances(values, values, decay, bias);
    return step === 'var' ? variances : variances.map(Math.sqrt);
  };
  return slideColumns(decayed, chosenColumns(step, decayed.values, numericOnly), (column) =>
    overNumbers(step, column, compute),
  );
}

import { checkChoice, DtypeError, FrequencyError, type Side, showValue } from '@spanframe/kernels';
import {
  type FrequencyLike,
  fixedNanos,
  type Offset,
  Timedelta,
  type Timestamp,
  toOffset,
  toPeriodFrequency,
} from '@spanframe/time';
import type { Dtype } from '@spanframe/vectors';

/** How time is cut into bins. */
export interface BinOptions {
  /** The edge that belongs to a bin: `right` for weeks and for the ends of months, quarters and years, else `left`. */
  closed?: Side;
  /** The edge that names a bin, with the same default. */
  label?: Side;
  /** A time at which bins of fixed length meet; by default, the midnight before the first row. */
  origin?: 'start_day' | 'start' | 'epoch' | 'end' | 'end_day' | (string & {}) | Timestamp | Date;
  /** A duration to add to the origin. */
  offset?: string | Timedelta;
  /** Whether a period counts from its `start` (the default) or its `end` among shorter ones. */
  convention?: 'start' | 'end';
}

/** The names of {@link BinOptions}. */
export const BIN_OPTIONS = ['closed', 'label', 'origin', 'offset', 'convention'] as const;

/** {@link BinOptions}, checked and with their defaults. */
export interface Rule extends Required<Omit<BinOptions, 'offset'>> {
  /** The frequency as it was given. */
  readonly freq: FrequencyLike;
  /** The step from one edge to the next. */
  readonly step: Offset;
  /** The nanoseconds to add to the origin. */
  readonly shift: bigint;
  /** Whether an edge stands for a whole day, as the end of a month does. */
  readonly endsDays: boolean;
}

/** The rule for cutting times of `dtype` at the frequency `freq`. */
export function readRule(dtype: Dtype, freq: FrequencyLike, options: BinOptions): Rule {
  const { tag } = dtype;
  if (!['timestamp', 'date', 'duration', 'period'].includes(tag)) {
    throw new DtypeError(`resample: the labels are ${dtype}, not times. Name a column of times with { on }.`);
  }
  const step = tag === 'period' ? toPeriodFrequency(freq).offset : toOffset(freq);
  if (!(step?.n > 0)) throw new FrequencyError(`resample: the frequency must be positive, not ${showValue(freq)}.`);
  if (tag === 'duration' && fixedNanos(step) === undefined) {
    throw new FrequencyError(`resample: durations need a frequency of fixed length, not ${showValue(freq)}.`);
  }
  const { origin = tag === 'duration' ? 'start' : 'start_day', offset, convention = 'start' } = options;
  const endsDays = /^(B?[MQY]E|W)(-|$)/.test(step.ruleCode);
  const usual = endsDays || origin === 'end' || origin === 'end_day' ? 'right' : 'left';
  const side = (name: 'closed' | 'label', otherwise: Side) =>
    checkChoice('resample', name, options[name] ?? otherwise, ['left', 'right']);
  const closed = side('closed', usual);
  const label = side('label', tag === 'duration' ? closed : usual);
  return {
    freq,
    step,
    origin,
    endsDays,
    // A period is its own bin: it holds its start, and needs no edge for a name.
    closed: tag === 'period' ? 'left' : closed,
    label: tag === 'period' ? 'left' : label,
    shift: offset === undefined ? 0n : new Timedelta(offset).value,
    convention: checkChoice('resample', 'convention', convention, ['start', 'end']),
  };
}

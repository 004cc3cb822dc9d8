import { checkInteger, checkOptions, DtypeError, type Side, shiftOptions } from '@spanframe/kernels';
import {
  DateReading,
  type EdgeOption,
  type FrequencyLike,
  mixedFrequencies,
  ordinalsIn,
  Period,
  type PeriodFrequency,
  type Resolution,
  Timedelta,
  Timestamp,
  TimestampParser,
  toOffset,
  toPeriodFrequency,
} from '@spanframe/time';
import {
  type ArrayInput,
  PeriodDtype,
  type PeriodVector,
  type RowSelector,
  TimestampVector,
  toDtype,
  toPeriods,
  type Vector,
} from '@spanframe/vectors';
import type { FillOptions } from '../index/nearest-label.ts';
import { DatetimeIndex } from './datetime-index.ts';
import { forwardToLabels } from './index-members.ts';
import type { Forwarded, SharedMembers } from './members.ts';
import { checkList, inheritedName, type TimeIndexOptions } from './regular-index.ts';
import { TemporalIndex, type TextSpan } from './temporal-index.ts';

export interface PeriodIndex extends Forwarded<Omit<SharedMembers['period'], 'toTimestamp'>, 'index'> {}

/**
 * An index of periods, with the members of a `PeriodVector`. A timestamp looks up the period that holds it.
 *
 * @example
 * new PeriodIndex(['2024-01', '2024-02'], { freq: 'M' }).getLoc('2024'); // [0, 1]
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the members
export class PeriodIndex extends TemporalIndex<'period'> {
  static {
    forwardToLabels(PeriodIndex, 'period');
  }

  /** Takes periods, or text and timestamps with a `freq`. */
  constructor(data: ArrayInput, options?: TimeIndexOptions) {
    const checked = checkOptions('PeriodIndex', options, ['dtype', 'name', 'freq']);
    const labels = toPeriods(checkList('PeriodIndex', data), { operation: 'PeriodIndex' }, frequencyOf(checked));
    super(labels, { name: inheritedName(data, checked.name) });
  }

  /** The starts, or the ends, with the frequency that they follow. See `Period.toTimestamp`. */
  toTimestamp(freq?: FrequencyLike | EdgeOption | null, options?: EdgeOption): DatetimeIndex {
    return new DatetimeIndex(this.#periods.toTimestamp(freq, options), { name: this.name, freq: 'infer' });
  }

  /** Each period moved by `periods` of its own frequency, or of `freq`. */
  shift(periods?: number | { freq?: FrequencyLike | null }, options?: { freq?: FrequencyLike | null }): this {
    const [given = 1, rest] = shiftOptions<number, { freq?: FrequencyLike | null }>(periods, options);
    const count = checkInteger('shift', 'periods', given);
    const { freq } = checkOptions('shift', rest, ['freq']);
    const own = !freq || freq === 'infer' || freq === this.freqstr;
    return this.withLabels(this.labels.add(own ? count : toOffset(freq).mul(count))) as this;
  }

  /** The rows of a period, of the period that holds a timestamp, or of all those that text covers. */
  override findLabel(label: unknown): number | RowSelector | undefined {
    const resolution = typeof label === 'string' ? resolutionOf(label) : undefined;
    const { frequency } = this.#periods.dtype;
    // Weeks and business days are named by a date.
    const tooFine =
      resolution && toPeriodFrequency(resolution).isFinerThan(/[WB]/.test(frequency.span) ? 'D' : frequency.span);
    return tooFine ? undefined : super.findLabel(this.#holding(label));
  }

  /** The position of each of `target`, or -1. A `tolerance` may be a duration of whole spans. */
  override getIndexer(target: ArrayInput, options?: FillOptions): Int32Array {
    const given = options?.tolerance;
    const tolerance = ordinalsIn(
      'getIndexer',
      typeof given === 'string' ? new Timedelta(given) : given,
      this.#periods.dtype.frequency,
    );
    return super.getIndexer(target, tolerance === undefined ? options : { ...options, tolerance });
  }

  /** A list as labels to look for. Timestamps stand for the periods that hold them. */
  override toLabels(list: ArrayInput): Vector {
    const labels = super.toLabels(list);
    return Array.isArray(list) && labels instanceof TimestampVector
      ? labels.toPeriod(this.#periods.dtype.frequency)
      : labels;
  }

  /** Where a slice starts or ends. */
  override sliceBound(label: unknown, side: Side): number {
    return super.sliceBound(this.#holding(label), side);
  }

  protected spanOf(text: string): TextSpan | undefined {
    const resolution = resolutionOf(text);
    if (!resolution) return undefined;
    const { frequency } = this.#periods.dtype;
    const partial = frequency.isFinerThan(resolution);
    const named = new Period(text, partial ? {} : { freq: frequency });
    if (!partial) return { first: named, last: named, partial };
    return { first: named.asfreq(frequency, { how: 'start' }), last: named.asfreq(frequency), partial };
  }

  get #periods(): PeriodVector {
    return this.labels as PeriodVector;
  }

  #holding(label: unknown): unknown {
    return label instanceof Timestamp ? new Period(label, { freq: this.#periods.dtype.frequency }) : label;
  }
}

function resolutionOf(text: string): Resolution | undefined {
  const reading = new DateReading();
  return new TimestampParser().parse(text, reading) ? undefined : reading.resolution;
}

function frequencyOf({ dtype: dtypeLike, freq }: TimeIndexOptions): PeriodFrequency | undefined {
  const dtype = dtypeLike ? toDtype(dtypeLike) : undefined;
  if (dtype && !(dtype instanceof PeriodDtype)) throw new DtypeError(`PeriodIndex: ${dtype} holds no periods.`);
  const given = freq ? toPeriodFrequency(freq) : dtype?.frequency;
  if (dtype && given && dtype.frequency.name !== given.name)
    throw mixedFrequencies('PeriodIndex', dtype.frequency.name, given.name);
  return given;
}

import { checkOptions, DtypeError, INT64_MAX, OptionError } from '@spanframe/kernels';
import {
  DateReading,
  defineGetters,
  EDGE_FIELDS,
  type EdgeFields,
  type FrequencyLike,
  localizingStep,
  Moment,
  mixedZones,
  NANOS,
  PERIOD_SPANS,
  TickCount,
  Timestamp,
  TimestampParser,
  type TimeUnit,
  toOffset,
  toPeriodFrequency,
  toZone,
} from '@spanframe/time';
import {
  type ArrayInput,
  type ColumnLocalizeOptions,
  heldVector,
  periodsFor,
  TimestampDtype,
  type TimestampVector,
  toDtype,
  toDurations,
  toTimestamps,
} from '@spanframe/vectors';
import { forwardToLabels } from './index-members.ts';
import type { Forwarded, SharedMembers } from './members.ts';
import type { PeriodIndex } from './period-index.ts';
import { checkList, RegularIndex, type TimeIndexOptions } from './regular-index.ts';
import type { TextSpan } from './temporal-index.ts';
import { rowsBetweenTimes } from './time-of-day.ts';

/** The options of the `DatetimeIndex` constructor. */
export interface DatetimeIndexOptions extends TimeIndexOptions, Pick<ColumnLocalizeOptions, 'ambiguous'> {
  /** The zone that wall times are read in, and that instants are shown in. */
  tz?: string | null;
  /** Reads `01/02/2024` as the first of February. */
  dayfirst?: boolean;
  /** Prefers a two-digit year at the start. */
  yearfirst?: boolean;
}

export interface DatetimeIndex extends Forwarded<Omit<SharedMembers['timestamp'], 'toPeriod'>, 'index'> {}

/**
 * An index of timestamps, with the members of a `TimestampVector`. Text looks up all that it covers.
 *
 * @example
 * dateRange({ start: '2024-01-30', periods: 4 }).getLoc('2024-02'); // [2, 3]
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the members
export class DatetimeIndex extends RegularIndex<'timestamp'> {
  #resolution: number | undefined;

  static {
    // A business or fiscal frequency moves the edges of months, quarters and years.
    defineGetters(DatetimeIndex, EDGE_FIELDS, (index, _, name) =>
      index.#times.isEdge(name as keyof EdgeFields<0>, index.freq?.yearShape ?? { firstMonth: 1, business: false }),
    );
    forwardToLabels(DatetimeIndex, 'timestamp');
  }

  /** Takes timestamps, their text, `Date` objects, or numbers of nanoseconds since 1970. */
  constructor(data: ArrayInput, options?: DatetimeIndexOptions) {
    const known = ['dtype', 'name', 'freq', 'tz', 'ambiguous', 'dayfirst', 'yearfirst'] as const;
    const checked = checkOptions('DatetimeIndex', options, known);
    super(readLabels(checkList('DatetimeIndex', data), checked), data, checked);
  }

  /** The periods that hold the wall times; by default, of the frequency that the index has or follows. */
  toPeriod(freq?: FrequencyLike | null): PeriodIndex {
    return this.withLabels(this.#times.toPeriod(freq ?? periodsFor(this.#times, this.freq))) as PeriodIndex;
  }

  /** Each time moved to the nearest one on `freq`. A tie goes forward. */
  snap(freq: FrequencyLike = 's'): DatetimeIndex {
    const offset = toOffset(freq);
    const snapped = this.#times.toArray().map((time) => {
      if (time === null) return null;
      const [before, after] = [offset.rollback(time), offset.rollforward(time)];
      return time.sub(before).lt(after.sub(time)) ? before : after;
    });
    return this.withLabels(this.dtype.fromValues(snapped)) as DatetimeIndex;
  }

  /** The positions of the labels whose local time of day is `time`, such as `'09:30'`. */
  indexerAtTime(time: string): Int32Array {
    return this.indexerBetweenTime(time, time);
  }

  /** The positions of the labels between two local times of day. A range may run past midnight. */
  indexerBetweenTime(
    start: string,
    end: string,
    options?: { includeStart?: boolean; includeEnd?: boolean },
  ): Int32Array {
    const checked = checkOptions('indexerBetweenTime', options, ['includeStart', 'includeEnd']);
    return rowsBetweenTimes(this.#times, start, end, checked);
  }

  /** Whether `other` has equal labels in the same zone. */
  override equals(other: unknown): boolean {
    return super.equals(other) && (!(other instanceof DatetimeIndex) || other.tz === this.tz);
  }

  protected spanOf(text: string): TextSpan | undefined {
    const reading = new DateReading();
    if (new TimestampParser().parse(text, reading)) return undefined;
    const span = toPeriodFrequency(reading.resolution);
    const end = span.toEnd(span.toOrdinal(Moment.of(reading.value)));
    const { zone, unit, tz } = this.#times.dtype;
    if (!zone && !Number.isNaN(reading.offset)) throw mixedZones('lookup', text, this.dtype);
    const instant = (wall: Moment, isFirst: boolean) => {
      const rules = { ambiguous: isFirst, nonexistent: isFirst ? 'shift_forward' : 'shift_backward' } as const;
      if (Number.isNaN(reading.offset)) localizingStep('lookup', zone, unit, rules)(wall, 0);
      else wall.shift(reading.offset * -1e9);
      return new Timestamp(nearestTick(wall.value + (isFirst ? NANOS[unit] - 1n : 0n), unit), { tz });
    };
    const partial = PERIOD_SPANS.indexOf(reading.resolution) < this.#finestField();
    return { first: instant(Moment.of(reading.value), true), last: instant(end, false), partial };
  }

  get #times(): TimestampVector {
    return this.labels as TimestampVector;
  }

  /** The place in `PERIOD_SPANS` of the finest field that some label uses. */
  #finestField(): number {
    if (this.#resolution === undefined) {
      const { unit } = toDurations(this.#times.tzLocalize(null).storage, {
        operation: 'lookup',
        into: this.unit,
      }).toLargestUnit();
      this.#resolution = PERIOD_SPANS.indexOf(unit === 'm' ? 'min' : unit);
    }
    return this.#resolution;
  }
}

/** The tick at or before `nanos`, or the end of the range if that is nearer. */
function nearestTick(nanos: bigint, unit: TimeUnit): TickCount {
  const limit = INT64_MAX * NANOS[unit];
  return TickCount.ofNanos('lookup', nanos > limit ? limit : nanos < -limit ? -limit : nanos, unit);
}

function readLabels(data: ArrayInput, options: DatetimeIndexOptions): TimestampVector {
  const { ambiguous, dayfirst, yearfirst } = options;
  const dtype = options.dtype ? toDtype(options.dtype) : undefined;
  if (dtype && !(dtype instanceof TimestampDtype)) throw new DtypeError(`DatetimeIndex: ${dtype} holds no timestamps.`);
  const given = options.tz && toZone(options.tz).name;
  if (dtype && given !== undefined && dtype.tz !== given)
    throw new OptionError(`DatetimeIndex: tz ${given} contradicts ${dtype}.`);
  const tz = given === undefined ? dtype?.tz : given;
  const own = (heldVector(data) as TimestampVector | undefined)?.tz;
  if (own && tz && own !== tz)
    throw new DtypeError(`DatetimeIndex: the times are in ${own}, not ${tz}. Use tzConvert().`);
  const reading = { operation: 'DatetimeIndex', into: dtype?.unit, dayfirst, yearfirst };
  if (ambiguous === undefined || !tz) return toTimestamps(data, { ...reading, tz });
  const times = toTimestamps(data, reading);
  return times.tz === null ? times.tzLocalize(tz, { ambiguous }) : times.tzConvert(tz);
}

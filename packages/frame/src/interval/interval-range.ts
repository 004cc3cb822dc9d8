import { checkInteger, checkOptions, DtypeError, OptionError, showValue } from '@spanframe/kernels';
import { type FrequencyLike, Timestamp } from '@spanframe/time';
import {
  type ArrayInput,
  type Closed,
  type Endpoint,
  endpointKind,
  type NumberRange,
  numberBreaks,
} from '@spanframe/vectors';
import type { Name } from '../index/names.ts';
import { dateRange, timedeltaRange } from '../time/ranges.ts';
import { IntervalIndex } from './interval-index.ts';

/** The options of `intervalRange`: three of `start`, `end`, `periods` and `freq`, or two with the default `freq`. */
export interface IntervalRangeOptions {
  /** Where the first interval starts. */
  start?: Endpoint | Date;
  /** What the last interval does not pass. */
  end?: Endpoint | Date;
  /** The number of intervals. */
  periods?: number;
  /** The length of each interval: 1 by default for numbers, and for times `'D'`. It may be a calendar step such as `'MS'`. */
  freq?: number | bigint | FrequencyLike;
  /** The ends that belong to each interval; `'right'` by default. */
  closed?: Closed;
  /** The name. */
  name?: Name;
}

/**
 * Intervals that follow one another at a regular step.
 *
 * @example
 * intervalRange({ start: 0, end: 99, freq: 20 }); // (0, 20] … (60, 80]
 * intervalRange({ start: new Timestamp('2024-01-01'), periods: 12, freq: 'MS', closed: 'left' });
 */
export function intervalRange(options: IntervalRangeOptions): IntervalIndex {
  const { closed, name, ...range } = checkOptions('intervalRange', options, [
    'start',
    'end',
    'periods',
    'freq',
    'closed',
    'name',
  ]);
  return IntervalIndex.fromBreaks(breaksOf(range), { closed, name });
}

function breaksOf(range: IntervalRangeOptions): ArrayInput {
  const [start, end] = [range.start, range.end].map((bound) =>
    bound instanceof Date ? new Timestamp(bound) : (bound ?? undefined),
  );
  const periods = range.periods ?? undefined;
  const known = [start, end, periods].filter((part) => part !== undefined).length;
  if (known < 2 || (known === 3 && (range.freq ?? null) !== null)) {
    throw new OptionError('intervalRange: give three of start, end, periods and freq, or two of the first three.');
  }
  if (periods !== undefined) checkInteger('intervalRange', 'periods', periods, 0);
  const kind = endpointKind(start ?? end);
  if (kind === undefined || kind !== endpointKind(end ?? start)) {
    const bounds = [start, end]
      .filter((bound) => bound !== undefined)
      .map(showValue)
      .join(' and ');
    throw new DtypeError(
      `intervalRange: start and end are numbers, Timestamps or Timedeltas of one kind, not ${bounds}.`,
    );
  }
  const freq = known === 3 ? undefined : (range.freq ?? (kind === 'number' ? 1 : 'D'));
  if (kind === 'number') return numberBreaks({ start, end, periods, freq } as NumberRange);
  const times = { start, end, periods: periods === undefined ? undefined : periods + 1, freq };
  return kind === 'duration' ? timedeltaRange(times as never) : dateRange(times as never);
}

import { checkChoice, checkOptions, DtypeError } from '@spanframe/kernels';
import type { EdgeOption, FrequencyLike } from '@spanframe/time';
import { type ColumnLocalizeOptions, type Vector, zipKeys } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { type Level, levelPosition } from '../index/names.ts';
import type { FillOptions } from '../index/nearest-label.ts';
import { planReindex } from '../labelled/reindex.ts';
import { DatetimeIndex } from './datetime-index.ts';
import { PeriodIndex } from './period-index.ts';
import { dateRange, timedeltaRange } from './ranges.ts';
import { TimedeltaIndex } from './timedelta-index.ts';

// The functions behind the methods that a Series and a frame have for an index of times.

/** The options of `tzConvert`. */
export interface ZoneOptions {
  /** The level of a `MultiIndex` that holds the timestamps. */
  level?: Level;
}

/** The options of `tzLocalize`. */
export type LocalizeIndexOptions = ZoneOptions & ColumnLocalizeOptions;

/** The options of `asfreq`. */
export interface AsfreqOptions extends EdgeOption, Pick<FillOptions, 'method'> {
  /** What to put where a new label has no row; missing by default. */
  fillValue?: unknown;
  /** Moves the new labels to the start of their day. */
  normalize?: boolean;
}

/** The options of `betweenTime`. */
export interface BetweenTimeOptions {
  /** Which ends count; `'both'` by default. */
  inclusive?: 'both' | 'neither' | 'left' | 'right';
}

/** `index` with its timestamps shown in another zone. */
export function convertIndexZone(index: Index, tz: string | null, options?: ZoneOptions): Index {
  const { level } = checkOptions('tzConvert', options, ['level']);
  return changeLevel('tzConvert', index, level, (times) => times.tzConvert(tz));
}

/** `index` with its wall times read in a zone. */
export function localizeIndex(index: Index, tz: string | null, options?: LocalizeIndexOptions): Index {
  const { level, ...rules } = checkOptions('tzLocalize', options, ['level', 'ambiguous', 'nonexistent']);
  return changeLevel('tzLocalize', index, level, (times) => times.tzLocalize(tz, rules));
}

/** The periods of an index of timestamps. */
export function indexToPeriod(index: Index, freq?: FrequencyLike | null): Index {
  return timestampsOf('toPeriod', index).toPeriod(freq);
}

/** The starts or ends of an index of periods. */
export function indexToTimestamp(index: Index, freq?: FrequencyLike | EdgeOption | null, options?: EdgeOption): Index {
  if (index instanceof PeriodIndex) return index.toTimestamp(freq, options);
  throw new DtypeError(`toTimestamp: the index is ${index.dtype}; it needs periods.`);
}

/** The labels at `freq` that span `index`, and how to bring a column to them. Periods are converted one for one. */
export function planAsfreq(
  index: Index,
  freq: FrequencyLike,
  options?: AsfreqOptions,
): { index: Index; move(column: Vector): Vector } {
  const { how, normalize, ...fill } = checkOptions('asfreq', options, ['method', 'how', 'normalize', 'fillValue']);
  if (index instanceof PeriodIndex) return { index: index.asfreq(freq, { how }), move: (column) => column };
  const times = index instanceof TimedeltaIndex ? index : timestampsOf('asfreq', index);
  const range = { freq, name: index.name, unit: times.unit, ...(times.count() === 0 && { periods: 0 }) };
  const labels =
    times instanceof TimedeltaIndex
      ? timedeltaRange({ ...range, start: times.min() ?? 0, end: times.max() })
      : dateRange({ ...range, start: times.min() ?? 0, end: times.max(), tz: times.tz });
  const plan = planReindex(index, labels, fill);
  return normalize && labels instanceof DatetimeIndex ? { ...plan, index: labels.normalize() } : plan;
}

/** The rows whose local time of day lies between two; past midnight if `end` is the earlier. */
export function rowsInDay(
  operation: string,
  index: Index,
  start: string,
  end: string,
  options?: BetweenTimeOptions,
): Int32Array {
  const { inclusive = 'both' } = checkOptions(operation, options, ['inclusive']);
  checkChoice(operation, 'inclusive', inclusive, ['both', 'neither', 'left', 'right']);
  const [includeStart, includeEnd] = ['left', 'right'].map((side) => inclusive === 'both' || inclusive === side);
  return timestampsOf(operation, index).indexerBetweenTime(start, end, { includeStart, includeEnd });
}

function timestampsOf(operation: string, index: Index): DatetimeIndex {
  if (index instanceof DatetimeIndex) return index;
  if (index.empty) return new DatetimeIndex([], { name: index.name });
  throw new DtypeError(`${operation}: the index is ${index.dtype}; it needs timestamps. For values, use .dt.`);
}

function changeLevel(
  operation: string,
  index: Index,
  level: Level | undefined,
  change: (times: DatetimeIndex) => Index,
): Index {
  const changed = change(timestampsOf(operation, level === undefined ? index : index.getLevelValues(level)));
  if (index.nlevels === 1) return changed;
  return index.withLabels(
    zipKeys(index.levels.with(levelPosition(operation, index.names, level ?? 0), changed.values)),
  );
}

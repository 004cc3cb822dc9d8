import type { Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import type { Name } from '../index/names.ts';
import { DatetimeIndex } from './datetime-index.ts';
import { PeriodIndex } from './period-index.ts';
import { TimedeltaIndex } from './timedelta-index.ts';

/** The index classes of the time dtypes. */
export interface TimeIndexClasses {
  duration: TimedeltaIndex;
  timestamp: DatetimeIndex;
  period: PeriodIndex;
}

/** The index over `labels`, if they are times that have a class of their own. */
export function timeIndex(labels: Vector, name: Name): Index | undefined {
  const { tag } = labels.dtype;
  if (tag === 'duration') return new TimedeltaIndex(labels, { name });
  if (tag === 'timestamp') return new DatetimeIndex(labels, { name });
  return tag === 'period' ? new PeriodIndex(labels, { name }) : undefined;
}

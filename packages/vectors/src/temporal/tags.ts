import type { Period, Timedelta, Timestamp } from '@spanframe/time';
import type { DateVector } from '../date/date-vector.ts';
import type { TimeVector } from '../date/time-vector.ts';
import type { DurationVector } from '../duration/duration-vector.ts';
import type { PeriodVector } from '../period/period-vector.ts';
import type { TimestampVector } from '../timestamp/timestamp-vector.ts';

/** The values of the time dtypes. Dates and times of day are ISO 8601 text. */
export interface TemporalValues {
  duration: Timedelta;
  timestamp: Timestamp;
  period: Period;
  date: string;
  time: string;
}

/** The vector classes of the time dtypes. */
export interface TemporalVectors {
  duration: DurationVector;
  timestamp: TimestampVector;
  period: PeriodVector;
  date: DateVector;
  time: TimeVector;
}

/** The tags of the time dtypes. */
export type TemporalTag = keyof TemporalValues;

import type { Timedelta } from '@spanframe/time';
import type { DurationVector } from '../duration/duration-vector.ts';

/** The values of the time dtypes. */
export interface TemporalValues {
  duration: Timedelta;
}

/** The vector classes of the time dtypes. */
export interface TemporalVectors {
  duration: DurationVector;
}

import { dateFamily } from '../date/date-dtype.ts';
import { timeFamily } from '../date/time-dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { durationFamily } from '../duration/duration-dtype.ts';
import { periodFamily } from '../period/period-dtype.ts';
import { timestampFamily } from '../timestamp/timestamp-dtype.ts';

/** The families of the time dtypes. */
export function temporalFamilies(): DtypeFamily[] {
  return [durationFamily, timestampFamily, periodFamily, dateFamily, timeFamily];
}

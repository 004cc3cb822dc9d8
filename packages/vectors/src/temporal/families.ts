import type { DtypeFamily } from '../dtype/registry.ts';
import { durationFamily } from '../duration/duration-dtype.ts';

/** The families of the time dtypes. */
export function temporalFamilies(): DtypeFamily[] {
  return [durationFamily];
}

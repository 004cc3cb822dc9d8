import { DtypeError } from '@spanframe/kernels';
import { toZone, type Zone } from './zone.ts';

/** The error for an instant beside a wall time. */
export function mixedZones(operation: string, a: unknown, b: unknown): DtypeError {
  return new DtypeError(`${operation}: only one of ${a} and ${b} has a time zone. Use tzLocalize() on the other.`);
}

/** The zone that `tzLocalize` goes to, after refusing times that have one already. */
export function zoneToLocalize(current: string | null, tz: string | null): Zone | null {
  if (tz === null) return null;
  if (current === null) return toZone(tz);
  throw new DtypeError(`tzLocalize: the zone is already ${current}. Use tzConvert().`);
}

/** The zone that `tzConvert` goes to, after refusing times that have none. */
export function zoneToConvert(current: string | null, tz: string | null): Zone | null {
  if (current !== null) return tz === null ? null : toZone(tz);
  throw new DtypeError('tzConvert: there is no zone to convert from. Use tzLocalize().');
}

import { floorDivide, floorModulo } from '@spanframe/kernels';
import { NANOS } from '../units.ts';

/** A duration as pandas prints it: whole days, rounded down, and then a clock that counts forward. */
export function formatDuration(nanos: bigint): string {
  const [days, rest] = [floorDivide(nanos, NANOS.D), floorModulo(nanos, NANOS.D)];
  const clock = [rest / NANOS.h, (rest / NANOS.m) % 60n, (rest / NANOS.s) % 60n];
  const digits = String(rest % NANOS.s).padStart(9, '0');
  const fraction = rest % NANOS.s === 0n ? '' : `.${digits.endsWith('000') ? digits.slice(0, 6) : digits}`;
  return `${days} days ${days < 0n ? '+' : ''}${clock.map((part) => String(part).padStart(2, '0')).join(':')}${fraction}`;
}

import { checkChoice } from '@spanframe/kernels';

/** The units that times are counted in, from coarse to fine. */
export const TIME_UNITS = ['s', 'ms', 'us', 'ns'] as const;

/** One of {@link TIME_UNITS}. */
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The length of each unit, and of the longer spans of fixed length. */
export const NANOS: Readonly<Record<TimeUnit | 'D' | 'h' | 'm', bigint>> = {
  D: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  m: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1_000n,
  ns: 1n,
};

/** Returns `unit` if times can be counted in it. */
export function checkUnit(operation: string, unit: unknown): TimeUnit {
  return checkChoice(operation, 'unit', unit, TIME_UNITS);
}

/** The finer of two units. */
export function finerUnit(a: TimeUnit, b: TimeUnit): TimeUnit {
  return NANOS[a] <= NANOS[b] ? a : b;
}

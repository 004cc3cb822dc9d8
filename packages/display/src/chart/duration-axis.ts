import { Timedelta } from '@spanframe/time';
import type { Json } from './channel.ts';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
/** The steps that read well on a clock; below a second and above a day, they are decimal. */
const CLOCK_STEPS = [
  1,
  2,
  5,
  10,
  15,
  30,
  MINUTE,
  2 * MINUTE,
  5 * MINUTE,
  10 * MINUTE,
  15 * MINUTE,
  30 * MINUTE,
  HOUR,
  2 * HOUR,
  3 * HOUR,
  6 * HOUR,
  12 * HOUR,
  DAY,
];
const TICKS = 8;

/** The least of 1, 2 or 5 times a power of ten that is at least `size`. */
export function decimalStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/** The least step of at least `seconds` that reads well as a duration. */
export function durationStep(seconds: number): number {
  if (seconds <= 1) return decimalStep(Math.max(seconds, 1e-9));
  return CLOCK_STEPS.find((step) => step >= seconds) ?? DAY * decimalStep(seconds / DAY);
}

/** The least and greatest of the present values. */
export function extent(values: readonly unknown[]): [number, number] {
  const present = values.filter((value) => typeof value === 'number');
  return present.length === 0
    ? [0, 0]
    : [present.reduce((a, b) => Math.min(a, b)), present.reduce((a, b) => Math.max(a, b))];
}

/** The scale and axis for values in seconds, with ticks at round durations such as `15m` and `1h 30m`. */
export function durationAxis(seconds: readonly (number | null)[], fromZero: boolean): Json {
  const [low, high] = extent(fromZero ? [0, ...seconds] : seconds);
  const step = durationStep((high - low) / TICKS || 1);
  const first = Math.floor(low / step);
  const values = Array.from(
    { length: Math.max(1, Math.ceil(high / step) - first) + 1 },
    (_, tick) => (first + tick) * step,
  );
  const labels = values.map((value) =>
    (step >= 1
      ? Timedelta.fromTicks(BigInt(value), 's')
      : Timedelta.fromTicks(BigInt(Math.round(value * 1e9)), 'ns')
    ).format(),
  );
  const labelExpr = `${JSON.stringify(labels)}[round(datum.value / ${step}) - (${first})]`;
  return { scale: { domain: [values[0], values.at(-1)], nice: false }, axis: { values, labelExpr } };
}

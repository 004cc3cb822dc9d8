import { checkResultRows, FrequencyError, floorDivide, OverflowError, ValueError } from '@spanframe/kernels';
import { checkTicks, Moment, NANOS, type Offset, TickCodec, type Timestamp, type TimeUnit } from '@spanframe/time';

/** The ends and the length of a range, of which at least two are known. */
export interface Extent<End> {
  readonly start?: End;
  readonly end?: End;
  readonly periods?: number;
}

/** Ticks `step` apart. The length and both ends are checked before anything is allocated. */
export function steppedTicks(
  operation: string,
  { start, end = 0n, periods }: Extent<bigint>,
  step: bigint,
): BigInt64Array {
  if (step === 0n) throw new FrequencyError(`${operation}: a frequency of zero never advances.`);
  const count = periods === undefined ? floorDivide(end - (start ?? 0n), step) + 1n : BigInt(periods);
  if (count <= 0n) return new BigInt64Array(0);
  checkResultRows(operation, count);
  const first = checkTicks(operation, start ?? end - (count - 1n) * step, 'ticks');
  checkTicks(operation, first + (count - 1n) * step, 'ticks');
  const ticks = new BigInt64Array(Number(count));
  const stride = BigInt.asIntN(64, step);
  ticks[0] = first;
  for (let row = 1; row < ticks.length; row++) ticks[row] = BigInt.asIntN(64, ticks[row - 1] + stride);
  return ticks;
}

/** `periods` ticks spread evenly from `start` through `end`, each rounded down. */
export function spacedTicks(operation: string, start: bigint, end: bigint, periods: number): BigInt64Array {
  checkResultRows(operation, periods);
  const gaps = BigInt(Math.max(1, periods - 1));
  return new BigInt64Array(periods).map((_, row) => start + floorDivide((end - start) * BigInt(row), gaps));
}

/** The times that a calendar offset lands on, as ticks of `unit`. */
export function calendarTicks(
  operation: string,
  extent: Extent<Timestamp>,
  freq: Offset,
  unit: TimeUnit,
): BigInt64Array {
  const { end, periods } = extent;
  if (periods === 0) return new BigInt64Array(0);
  const first = Moment.of(firstOf(extent, freq).value);
  const advance = freq.stepIn(null, unit);
  const sample = new Moment().set(first.days, first.nanos);
  for (let k = 0; k < SAMPLE_STEPS; k++) advance(sample, k);
  const direction = Math.sign(order(sample, first));
  const last = periods === undefined && end ? Moment.of(end.value) : undefined;
  const expected = last ? Math.ceil((SAMPLE_STEPS * order(last, first)) / order(sample, first)) : (periods ?? 0);
  if (direction !== 0) checkResultRows(operation, expected);

  let codec = new TickCodec(new BigInt64Array(direction === 0 ? 2 : Math.max(0, expected) + 2), NANOS[unit]);
  let count = 0;
  const previous = new Moment();
  for (const time = first; last ? order(time, last) * (direction || 1) <= 0 : count < (periods ?? 0); count++) {
    if (count > 0 && order(time, previous) * direction <= 0) {
      throw new ValueError(`${operation}: the frequency ${freq} does not advance.`);
    }
    if (count === codec.ticks.length) codec = new TickCodec(doubled(operation, codec.ticks), NANOS[unit]);
    if (!codec.write(count, time)) throw new OverflowError(`${operation}: the range leaves that of the unit ${unit}.`);
    previous.set(time.days, time.nanos);
    advance(time, count);
  }
  return codec.ticks.slice(0, count);
}

/** Enough steps to see the mean length of one, over weekends and nights. */
const SAMPLE_STEPS = 120;

/** `a - b` in days: inexact, but with the right sign. */
function order(a: Moment, b: Moment): number {
  return a.days - b.days + (a.nanos - b.nanos) / 86_400e9;
}

function firstOf({ start, end, periods = 1 }: Extent<Timestamp>, freq: Offset): Timestamp {
  if (start) return freq.n < 0 ? freq.rollback(start) : freq.rollforward(start);
  const last = freq.n < 0 ? freq.rollforward(end as Timestamp) : freq.rollback(end as Timestamp);
  if (periods === 1) return last;
  const first = last.sub(freq.mul(periods - 1));
  // Counting forward, business hours pass over a closing time, and so would end after it.
  return freq.n > 0 && first.add(freq.mul(periods - 1)).gt(last) ? first.sub(freq) : first;
}

function doubled(operation: string, ticks: BigInt64Array): BigInt64Array {
  checkResultRows(operation, ticks.length + 1);
  const larger = new BigInt64Array(2 * ticks.length);
  larger.set(ticks);
  return larger;
}

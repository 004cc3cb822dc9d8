import { Bench } from 'tinybench';

/**
 * The median milliseconds of `run`, over about `time`; `afterEach` runs outside the timer.
 * A run that takes seconds is timed once, since noise hardly moves it.
 */
export async function medianMs(run, { time = 400, afterEach } = {}) {
  const start = performance.now();
  await run();
  const first = performance.now() - start;
  if (first > 2000) return first;
  await afterEach?.();
  const bench = new Bench({
    time: afterEach ? time / 4 : time,
    iterations: 5,
    warmup: first < 100,
    warmupTime: time / 4,
    warmupIterations: 1,
    throws: true,
  });
  const [{ result }] = await bench.add('run', run, { afterEach }).run();
  return result.latency.p50;
}

/** The count and the sum of the present values; with `ordered`, a sum that also depends on their places. */
export function digest(values, ordered) {
  let [count, sum] = [0, 0];
  for (const [row, value] of values.entries()) {
    if (value === null || value === undefined || Number.isNaN(value)) continue;
    count++;
    sum += Number(value) * (ordered ? (row % 7) + 1 : 1);
  }
  return [count, sum];
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

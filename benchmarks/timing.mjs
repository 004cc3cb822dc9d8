import { Bench } from 'tinybench';

/** The median milliseconds of `run`. One that takes seconds is timed once, since noise hardly moves it. */
export async function medianMs(run, { time = 400 } = {}) {
  const start = performance.now();
  await run();
  const first = performance.now() - start;
  if (first > 2000) return first;
  const bench = new Bench({ time, iterations: 3, warmupTime: time / 4, warmupIterations: 1, throws: true }).add(
    'run',
    run,
  );
  const [{ result }] = await bench.run();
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

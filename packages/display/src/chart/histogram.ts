import { checkInteger, DtypeError } from '@spanframe/kernels';
import { isTimedeltaDtype, type Vector } from '@spanframe/vectors';
import { channel } from './channel.ts';
import { type Chart, chartOf } from './chart.ts';
import { decimalStep, durationAxis, durationStep, extent } from './duration-axis.ts';

/** Counts the values into at most `bins` bins of a round width. The counting is done here, so the spec stays small. */
export function histogram(column: Vector, title: string | null, bins: number): Chart {
  const { values, encoding } = channel(column, title);
  if (encoding.type === 'nominal')
    throw new DtypeError(
      `plot: a histogram needs numbers or times, not ${column.dtype}. Use valueCounts() and a bar chart.`,
    );
  const [low, high] = extent(values);
  const size = (high - low) / checkInteger('plot', 'bins', bins, 1) || 1;
  const durations = isTimedeltaDtype(column);
  const step = durations
    ? durationStep(size)
    : encoding.type === 'temporal'
      ? 1000 * durationStep(size / 1000)
      : decimalStep(size);
  const first = Math.floor(low / step);
  const counts = new Array<number>(Math.floor(high / step) - first + 1).fill(0);
  for (const value of values) if (value !== null) counts[Math.floor((value as number) / step) - first]++;

  const [starts, ends] = [0, 1].map((side) => counts.map((_, bin) => (first + bin + side) * step));
  const axis = durations ? durationAxis([...starts, ...ends], false) : {};
  return chartOf(
    { type: 'bar', stroke: 'white', strokeWidth: 0.5 },
    {
      x: { values: starts, encoding: { ...encoding, ...axis } },
      x2: { values: ends, encoding: {} },
      y: { values: counts, encoding: { type: 'quantitative', title: 'count' } },
      y2: { values: counts.map(() => 0), encoding: {} },
    },
  );
}

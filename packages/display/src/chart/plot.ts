import type { DataFrame, Series } from '@spanframe/frame';
import { checkChoice, checkOptions, DtypeError, OptionError, sequence } from '@spanframe/kernels';
import {
  concatVectors,
  IntervalVector,
  isNumericDtype,
  isTimedeltaDtype,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { asFrame } from '../table/table-model.ts';
import { channel, labelChannel } from './channel.ts';
import { type Chart, chartOf } from './chart.ts';
import { histogram } from './histogram.ts';

const KINDS = ['line', 'area', 'bar', 'scatter', 'histogram', 'timeline'] as const;

/** What to draw. */
export interface PlotOptions {
  /** The kind of chart; a line by default. A timeline draws each interval of `x` as a bar. */
  kind?: (typeof KINDS)[number];
  /** The column along the bottom; the index by default. For a histogram, the column to count. */
  x?: string;
  /** The column or columns to draw; every other column of numbers by default. For a timeline, the column of lanes. */
  y?: string | readonly string[];
  /** A column whose values split one `y` into colours. */
  color?: string;
  /** The most bins of a histogram; 40 by default. */
  bins?: number;
  /** The title of the chart. */
  title?: string;
  /** The size of the plotting area in pixels; 560 by 280 by default. */
  width?: number;
  height?: number;
}

/** A Vega-Lite specification, with its data inside. It is plain JSON. */
export interface ChartSpec extends Chart {
  readonly $schema: string;
  readonly title?: string;
  readonly width: number;
  readonly height: number | { step: number };
}

interface Named {
  readonly name: string | null;
  readonly values: Vector;
}

/**
 * A chart of a frame or Series, as a Vega-Lite specification. Axes of durations have ticks such as `15m` and `1h`.
 *
 * @example
 * const svg = await toSvg(plot(flights, { kind: 'histogram', x: 'delay' }));
 */
export function plot(data: DataFrame | Series, options?: PlotOptions): ChartSpec {
  const checked = checkOptions('plot', options, ['kind', 'x', 'y', 'color', 'bins', 'title', 'width', 'height']);
  const { kind = 'line', title, width = 560, height = kind === 'timeline' ? { step: 22 } : 280 } = checked;
  const chart = draw(asFrame('plot', data), checkChoice('plot', 'kind', kind, KINDS), checked);
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    ...(title !== undefined && { title }),
    width,
    height,
    ...chart,
  };
}

function draw(frame: DataFrame, kind: (typeof KINDS)[number], { x, y, color, bins = 40 }: PlotOptions): Chart {
  const named = (name: string | undefined): Named | undefined => (name === undefined ? undefined : frame.col(name));
  const others = frame.columns.filter((name) => name !== x && name !== color).map((name): Named => frame.col(name));
  const chosen = y === undefined ? undefined : [y].flat().map((name): Named => frame.col(name));
  if (kind === 'timeline') {
    const spans = named(x) ?? others.find(({ values }) => values instanceof IntervalVector) ?? frame.index;
    return timeline(spans, chosen?.[0] ?? (spans === frame.index ? others[0] : undefined) ?? frame.index, named(color));
  }
  const numbers = others.filter(({ values }) => isNumericDtype(values) && values.dtype.tag !== 'boolean');
  const measures = chosen ?? (numbers.length > 0 ? numbers : others.filter(({ values }) => isTimedeltaDtype(values)));
  const counted = kind === 'histogram' ? (named(x) ?? measures[0]) : undefined;
  if (counted) return histogram(counted.values, counted.name, bins);
  if (measures.length === 0)
    throw new DtypeError('plot: there is no column of numbers or durations to draw. Name one with y.');
  if (measures.length > 1 && color !== undefined)
    throw new OptionError('plot: color splits one column. Name it with y.');
  return series(kind as 'line', named(x) ?? frame.index, measures, named(color));
}

/** Several measures are drawn as one, end to end, coloured by their names. */
function series(
  kind: 'line' | 'area' | 'bar' | 'scatter',
  x: Named,
  measures: readonly Named[],
  color: Named | undefined,
): Chart {
  const { length } = x.values;
  const several = measures.length > 1;
  const positions = x.values.gather(sequence(length * measures.length).map((row) => row % length));
  const groups = several ? { name: null, values: toVector(measures.map(({ name }) => name)).repeat(length) } : color;
  const heights = channel(
    concatVectors(
      'plot',
      measures.map(({ values }) => values),
    ),
    several ? null : measures[0].name,
    kind === 'bar' || kind === 'area',
  );
  const colors = groups && labelChannel(groups.values, groups.name);
  const along = kind === 'bar' ? labelChannel(positions, x.name) : channel(positions, x.name);
  const level = along.encoding.type === 'nominal' && new Set(along.values).size <= 8;
  const mark =
    kind === 'scatter'
      ? { type: 'circle', opacity: 0.6 }
      : { type: kind, ...(kind === 'area' && colors && { opacity: 0.6 }) };
  return chartOf(mark, {
    x: level ? { ...along, encoding: { ...along.encoding, axis: { labelAngle: 0 } } } : along,
    y: { ...heights, encoding: { ...heights.encoding, stack: null } },
    color: colors,
    xOffset: kind === 'bar' ? colors : undefined,
  });
}

function timeline(spans: Named, lanes: Named, color: Named | undefined): Chart {
  const intervals = spans.values.decoded();
  if (!(intervals instanceof IntervalVector))
    throw new DtypeError(`plot: a timeline needs intervals, not ${intervals.dtype}. Name their column with x.`);
  const { values, encoding } = channel(intervals.left.concat(intervals.right), spans.name);
  return chartOf(
    { type: 'bar', stroke: 'white', cornerRadius: 2, opacity: 0.85 },
    {
      x: { values: values.slice(0, intervals.length), encoding },
      x2: { values: values.slice(intervals.length), encoding: {} },
      y: labelChannel(lanes.values, lanes.name),
      color: color && labelChannel(color.values, color.name),
    },
  );
}

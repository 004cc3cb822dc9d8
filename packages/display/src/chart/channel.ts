import {
  DurationVector,
  IntervalVector,
  isNumericDtype,
  PeriodVector,
  TimestampVector,
  type Vector,
} from '@spanframe/vectors';
import { durationAxis, extent } from './duration-axis.ts';

/** A part of a Vega-Lite specification. */
export type Json = Record<string, unknown>;

/** A column as a chart takes it: plain values, and the encoding that says how to read them. */
export interface Channel {
  readonly values: readonly (number | string | null)[];
  readonly encoding: Json;
}

/** A column as labels, in the order of its categories or else of its rows. */
export function labelChannel(column: Vector, title: string | null): Channel {
  const ordered = column.dtype.tag === 'category' ? column.dropna().unique().sortValues() : undefined;
  const values = shortText(column);
  return { values, encoding: { type: 'nominal', title, sort: ordered ? shortText(ordered) : null } };
}

/** A column on the scale that suits its dtype. With `fromZero`, a duration axis has ticks down to zero. */
export function channel(column: Vector, title: string | null, fromZero = false): Channel {
  if (column instanceof DurationVector) {
    const values = column.totalSeconds().toArray();
    return { values, encoding: { type: 'quantitative', title, ...durationAxis(values, fromZero) } };
  }
  const times =
    column instanceof PeriodVector
      ? column.toTimestamp()
      : column.dtype.tag === 'date'
        ? column.astype('datetime64[ms]')
        : column;
  if (times instanceof TimestampVector) {
    // Wall-clock times on a UTC scale look the same in every reader's zone.
    const values = times.tzLocalize(null).asUnit('ms').astype('int64').toArray();
    return {
      values,
      encoding: {
        type: 'temporal',
        title: times.tz ? `${title ?? 'time'} (${times.tz})` : title,
        scale: { type: 'utc' },
        ...timeAxis(values),
      },
    };
  }
  if (!isNumericDtype(column) || column.dtype.tag === 'boolean') return labelChannel(column, title);
  const values = column
    .astype('float64')
    .toArray()
    .map((value) => (Number.isFinite(value) ? value : null));
  return { values, encoding: { type: 'quantitative', title, scale: { zero: fromZero } } };
}

/** Over hours or a few days, Vega's own labels can leave the date out altogether. */
function timeAxis(milliseconds: readonly (number | null)[]): Json {
  const [first, last] = extent(milliseconds);
  const hours = (last - first) / 3_600_000;
  return hours >= 0.5 && hours <= 120 ? { axis: { format: '%b %d %H:%M' } } : {};
}

/** Labels, with durations and the ends of intervals of durations in their short form. */
function shortText(column: Vector): (string | null)[] {
  const plain = column.decoded();
  if (plain instanceof DurationVector) return plain.toArray().map((value) => value?.format() ?? null);
  if (!(plain instanceof IntervalVector && plain.left instanceof DurationVector)) return plain.toText({ precision: 6 });
  const [left, right] = [shortText(plain.left), shortText(plain.right)];
  return plain.toText().map((text, row) => text && `${text[0]}${left[row]}, ${right[row]}${text.at(-1)}`);
}

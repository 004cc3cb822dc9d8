import {
  checkChoice,
  checkInteger,
  checkOptions,
  DtypeError,
  firstDisorder,
  OptionError,
  showValue,
  ValueError,
  type WindowPlaces,
  type Windows,
  windowsByRows,
  windowsByTime,
} from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';
import { namedKey } from '../groupby/keys.ts';
import { type DurationLike, fixedNanoseconds, type Timeline, timeline } from './timeline.ts';
import { arrange, type Windowed } from './windowed.ts';

/** The options of `rolling`. */
export interface RollingOptions<Column extends string = string> {
  /** The fewest present values that give a result: by default a window's count of rows, or 1 for a duration. */
  minPeriods?: number | null;
  /** Puts each row in the middle of its window instead of at its end. */
  center?: boolean;
  /** Which ends belong to the window; `right` by default. */
  closed?: 'right' | 'left' | 'both' | 'neither' | null;
  /** The column or level of times to measure a duration along, in place of the index. */
  on?: Column;
  /** Gives a result only for every `step`-th row. */
  step?: number | null;
}

/** The options of `expanding`. */
export interface ExpandingOptions {
  /** The fewest present values that give a result; 1 by default. */
  minPeriods?: number | null;
}

/** Data with a window at each row of the result. */
export interface Rolled extends Windowed {
  readonly windows: Windows;
  readonly step: number;
  /** The column that a frame's results keep as it is. */
  readonly on?: { readonly name: string; readonly values: Vector };
  /** The same kind of windows over other data. */
  over(data: Windowed): Rolled;
}

interface Ends {
  readonly center: boolean;
  readonly left: boolean;
  readonly right: boolean;
}

/** Windows of a count of rows or of a duration. */
export function rollingWindows(data: Windowed, size: number | DurationLike, given?: RollingOptions): Rolled {
  const options = checkOptions('rolling', given, ['minPeriods', 'center', 'closed', 'on', 'step']);
  const closed = checkChoice('rolling', 'closed', options.closed ?? 'right', ['right', 'left', 'both', 'neither']);
  const ends = {
    center: checkChoice('rolling', 'center', options.center ?? false, [true, false]),
    left: closed === 'left' || closed === 'both',
    right: closed === 'right' || closed === 'both',
  };
  const rows = typeof size === 'number' ? checkInteger('rolling', 'the window', size, 0) : undefined;
  const minPeriods = checkInteger('rolling', 'minPeriods', options.minPeriods ?? rows ?? 1, 0);
  if (minPeriods > (rows ?? Infinity)) {
    throw new OptionError(`rolling: minPeriods is ${minPeriods}, which a window of ${rows} rows never reaches.`);
  }
  const step = checkInteger('rolling', 'step', options.step ?? 1, 1);
  if (step > 1 && data.order) throw new OptionError('rolling: step cannot be combined with groupby.');

  const places = { runs: data.runs, step, minPeriods };
  const key = options.on === undefined ? undefined : namedKey('rolling', data.rows, options.on);
  const windows =
    rows === undefined
      ? durationWindows(places, orderedTimes('rolling', data, key?.values ?? data.rows.index.values), size, ends)
      : rowWindows(places, rows, ends);
  const on = key?.column === undefined ? undefined : { name: key.column, values: key.values };
  return { ...data, windows, step, on, over: (other) => rollingWindows(other, size, given) };
}

/** Windows that start at the first row. */
export function expandingWindows(data: Windowed, options?: ExpandingOptions): Rolled {
  const { minPeriods = 1 } = checkOptions('expanding', options, ['minPeriods']);
  const places = { runs: data.runs, step: 1, minPeriods: checkInteger('expanding', 'minPeriods', minPeriods ?? 0, 0) };
  const windows = windowsByRows(places, { back: Infinity, ahead: 0 });
  return { ...data, windows, step: 1, over: (other) => expandingWindows(other, options) };
}

/** `times` in the order of the result, checked to be complete and in order within each group. */
export function orderedTimes(operation: 'rolling' | 'ewm', data: Windowed, times: Vector): Timeline {
  const arranged = arrange(data, times);
  const line = timeline(arranged);
  if (!line) throw new DtypeError(`${operation}: a duration is measured along times, not along ${times.dtype}.`);
  if (arranged.nullCount > 0) throw new ValueError(`${operation}: a time is missing. Drop those rows first.`);
  const row = firstDisorder(line.ticks, data.runs, operation === 'rolling');
  if (row < 0) return line;
  const where = `${showValue(arranged.get(row))} at row ${data.order?.[row] ?? row}`;
  throw new ValueError(`${operation}: the time ${where} is out of order. Sort the rows first.`);
}

function rowWindows(places: WindowPlaces, size: number, { center, left, right }: Ends): Windows {
  const lead = center ? Math.max(0, Math.floor((size - 1) / 2)) : 0;
  return windowsByRows(places, { back: size - lead - (left ? 0 : 1), ahead: lead - (right ? 0 : 1) });
}

function durationWindows(places: WindowPlaces, line: Timeline, size: unknown, { center, left, right }: Ends): Windows {
  const nanoseconds = fixedNanoseconds('rolling', size);
  const perTick = line.tickNanoseconds * (center ? 2n : 1n);
  // The most whole ticks that lie within the reach, or strictly within it.
  const within = (closed: boolean) => (closed ? nanoseconds / perTick : (nanoseconds + perTick - 1n) / perTick - 1n);
  return windowsByTime(places, line.ticks, { back: within(left), ahead: center ? within(right) : right ? null : -1n });
}

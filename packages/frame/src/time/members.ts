import { DtypeError } from '@spanframe/kernels';
import {
  CLOCK_FIELDS,
  type ClockFields,
  DATE_FIELDS,
  type DateFields,
  DURATION_FIELDS,
  type DurationFields,
  EDGE_FIELDS,
  type EdgeFields,
} from '@spanframe/time';
import {
  type BooleanVector,
  type DateVector,
  type DurationVector,
  type PeriodVector,
  type Tag,
  type TimestampVector,
  type TimeVector,
  Vector,
} from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import type { IndexOf } from '../index/index-classes.ts';
import type { Series } from '../series/series.ts';

// The members of times are written once, on the vectors. An index and `.dt` have the same ones by forwarding, and
// differ only in what they wrap a resulting column in.

const ROUNDING = ['unit', 'asUnit', 'round', 'floor', 'ceil'] as const;
const DURATIONS = ['components', 'totalSeconds', 'toLargestUnit', 'format'] as const;
const DATES = ['isocalendar', 'monthName', 'dayName', 'strftime'] as const;
const TIMESTAMPS = ['tz', 'date', 'time', 'normalize', 'tzLocalize', 'tzConvert', 'toPeriod'] as const;
const PERIODS = ['qyear', 'startTime', 'endTime', 'asfreq', 'toTimestamp', 'strftime', 'freq', 'freqstr'] as const;

type Rounding = (typeof ROUNDING)[number];
type DateName = keyof DateFields<0, 0> | keyof EdgeFields<0> | (typeof DATES)[number];

/** The members that each kind of time shares among its containers. */
export interface SharedMembers {
  duration: Pick<DurationVector, keyof DurationFields<0> | Rounding | (typeof DURATIONS)[number]>;
  timestamp: Pick<TimestampVector, DateName | keyof ClockFields<0> | Rounding | (typeof TIMESTAMPS)[number]>;
  period: Pick<PeriodVector, keyof DateFields<0, 0> | keyof ClockFields<0> | (typeof PERIODS)[number]>;
  date: Pick<DateVector, DateName>;
  time: Pick<TimeVector, keyof ClockFields<0> | 'unit' | 'strftime'>;
}

/** The names in {@link SharedMembers}. */
export function memberNames(): Record<keyof SharedMembers, string[]> {
  const [dates, edges, clock] = [DATE_FIELDS, EDGE_FIELDS, CLOCK_FIELDS].map(Object.keys);
  return {
    duration: [...Object.keys(DURATION_FIELDS), ...ROUNDING, ...DURATIONS],
    timestamp: [...dates, ...edges, ...DATES, ...clock, ...ROUNDING, ...TIMESTAMPS],
    period: [...dates, ...clock, ...PERIODS],
    date: [...dates, ...edges, ...DATES],
    time: [...clock, 'unit', 'strftime'],
  };
}

type Container = 'index' | 'series';

type Wrapped<R, In extends Container> = R extends { readonly dtype: { readonly tag: infer T extends Tag } }
  ? In extends 'series'
    ? Series<T>
    : T extends 'boolean'
      ? BooleanVector
      : IndexOf<T>
  : R extends { counts: infer Counts; unit: infer Unit }
    ? { counts: Wrapped<Counts, In>; unit: Unit }
    : R extends { readonly days: unknown } | { readonly week: unknown }
      ? DataFrame<{ -readonly [Name in keyof R]: R[Name] extends Vector<infer T> ? T : never }>
      : R;

/** The members of a vector, with their columns as indexes or as Series, and several columns as a frame. */
export type Forwarded<Members, In extends Container> = {
  readonly [Name in keyof Members]: Members[Name] extends (...args: infer Args) => infer R
    ? (...args: Args) => Wrapped<R, In>
    : Wrapped<Members[Name], In>;
};

/** How a container hands out its vector, and wraps what that answers. */
export interface Forwarding<Self> {
  values(self: Self): Vector;
  column(self: Self, column: Vector): unknown;
  frame(self: Self, columns: Record<string, Vector>): DataFrame;
}

/** Gives a class each of `names` that it does not define itself, by forwarding to its vector. */
export function forwardMembers<Self>(
  Class: { prototype: Self },
  names: Iterable<string>,
  through: Forwarding<Self>,
): void {
  const wrap = (self: Self, result: unknown): unknown => {
    if (result instanceof Vector) return through.column(self, result);
    if (result?.constructor !== Object) return result;
    const parts = result as Record<string, Vector>;
    return 'counts' in parts ? { ...parts, counts: wrap(self, parts.counts) } : through.frame(self, parts);
  };
  for (const name of names) {
    if (Object.hasOwn(Class.prototype as object, name)) continue;
    Object.defineProperty(Class.prototype, name, {
      get(this: Self): unknown {
        const values = through.values(this);
        if (!(name in values)) throw new DtypeError(`dt: ${values.dtype} has no ${name}.`);
        const member: unknown = Reflect.get(values, name);
        return typeof member === 'function'
          ? (...args: unknown[]) => wrap(this, member.apply(values, args))
          : wrap(this, member);
      },
    });
  }
}

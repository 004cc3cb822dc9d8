import { toVector } from '../build/array.ts';
import { isMissing } from '../build/input.ts';
import { cannotHold } from '../dtype/cast.ts';
import { type ArrowExtension, Dtype } from '../dtype/dtype.ts';
import { type DtypeFamily, findDtype } from '../dtype/registry.ts';
import { unify } from '../dtype/unify.ts';
import { TupleVector } from '../tuple/tuple-vector.ts';
import { type Closed, Interval } from './interval.ts';
import { IntervalVector } from './interval-vector.ts';

/** The dtype of intervals with one type of end and one closed side. */
export class IntervalDtype extends Dtype<'interval'> {
  /** Always `'interval'`. */
  readonly tag = 'interval';
  /** Such as `'interval[int64, right]'`. */
  readonly name: string;
  /** The dtype of the ends; `null` until values decide it. */
  readonly subtype: Dtype | null;
  /** The ends that belong to each interval; `null` until values decide it. */
  readonly closed: Closed | null;

  /** Intervals of `subtype`. */
  constructor(subtype: Dtype | null, closed: Closed | null) {
    super();
    this.subtype = subtype;
    this.closed = closed;
    this.name = subtype ? `interval[${subtype}${closed ? `, ${closed}` : ''}]` : 'interval';
  }

  /** The extension type that pandas uses. */
  override get extension(): ArrowExtension {
    return { name: 'pandas.interval', metadata: JSON.stringify({ subtype: this.subtype, closed: this.closed }) };
  }

  /** Takes `Interval` values with one closed side. */
  fromValues(values: readonly unknown[]): IntervalVector {
    const closed = this.closed ?? values.find((value) => value instanceof Interval)?.closed ?? 'right';
    const intervals = values.map((value, row) => {
      if (isMissing(value) || (value instanceof Interval && value.closed === closed)) return value as Interval | null;
      throw cannotHold(this, value, row);
    });
    const side = (name: 'left' | 'right') =>
      toVector(
        intervals.map((interval) => interval?.[name]),
        this.subtype,
      );
    const ends = unify('array', [side('left'), side('right')]);
    return new IntervalVector(new IntervalDtype(ends[0].dtype, closed), new TupleVector(ends, ends[0].validity));
  }
}

/** Intervals of every type of end. */
export const intervalFamily: DtypeFamily = {
  parse(name) {
    if (name === 'interval') return new IntervalDtype(null, null);
    const [, inner, closed = null] = /^interval\[(.+?)(?:, (left|right|both|neither))?\]$/.exec(name) ?? [];
    const subtype = inner === undefined ? undefined : findDtype(inner);
    return subtype && new IntervalDtype(subtype, closed as Closed | null);
  },
  owns: (value) => value instanceof Interval,
  infer: () => new IntervalDtype(null, null),
};

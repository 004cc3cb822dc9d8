import { bothValid, DtypeError } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { cannotCast } from '../dtype/cast.ts';
import { type ArrowExtension, Dtype, type DtypeLike } from '../dtype/dtype.ts';
import { isFloatDtype } from '../dtype/predicates.ts';
import { type DtypeFamily, findDtype, toDtype } from '../dtype/registry.ts';
import { commonDtype, represent } from '../dtype/unify.ts';
import { intervalExtension, intervalsFromArrow } from './arrow.ts';
import { intervalsFromArrays, intervalsFromValues, wrapEnds } from './build.ts';
import { type Closed, checkClosed } from './closed.ts';
import { endKind } from './end-kind.ts';
import { Interval } from './interval.ts';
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

  /** Intervals of numbers, durations or timestamps. */
  constructor(subtype: DtypeLike | null = null, closed: Closed | null = null) {
    super();
    this.subtype = subtype === null ? null : toDtype(subtype);
    this.closed = closed === null ? null : checkClosed('interval', closed);
    if (this.subtype && !endKind(this.subtype)) {
      throw new DtypeError(`The ends of intervals are numbers, durations or timestamps, not ${subtype}.`);
    }
    this.name = this.subtype ? `interval[${this.subtype}${closed ? `, ${closed}` : ''}]` : 'interval';
  }

  /** The extension type that pandas uses. */
  override get extension(): ArrowExtension {
    return intervalExtension(this);
  }

  /** Takes `Interval` values with one closed side, or the text that they print as. */
  fromValues(values: readonly unknown[]): IntervalVector {
    return intervalsFromValues(values, this);
  }

  /** Intervals with the same closed side, over ends that hold both. */
  override commonWith(other: Dtype): Dtype | undefined {
    if (!(other instanceof IntervalDtype) || other.closed !== this.closed) return undefined;
    const subtype = this.subtype && other.subtype && commonDtype(this.subtype, other.subtype);
    return subtype ? new IntervalDtype(subtype, this.closed) : undefined;
  }

  /** Converts the ends of other intervals, and gives them this closed side. */
  override castFrom(vector: Vector): Vector | undefined {
    if (!(vector instanceof IntervalVector)) return undefined;
    const { left, right, closed } = vector;
    const subtype = this.subtype ?? left.dtype;
    const changesKind = endKind(subtype) !== endKind(left.dtype) && left.nullCount < left.length;
    if (changesKind && (isFloatDtype(subtype) || isFloatDtype(left))) throw cannotCast(vector.dtype, this);
    // As with numbers, `astype` cuts the fractions off.
    const [low, high] = [left, right].map((ends) => (isFloatDtype(ends) && !changesKind ? ends.astype(subtype) : ends));
    return intervalsFromArrays('astype', low, high, new IntervalDtype(subtype, this.closed ?? closed));
  }

  /** An interval has an equal only if it is closed alike, and both its ends have. */
  override represent(values: Vector): Vector | undefined {
    const { subtype } = this;
    if (!subtype || !(values instanceof IntervalVector) || values.closed !== this.closed) return undefined;
    const [left, right] = [values.left, values.right].map((ends) => represent(subtype, ends));
    const whole = bothValid(left.validity, right.validity);
    return wrapEnds(left.restrict(whole), right.restrict(whole), values.closed);
  }
}

/** Intervals of every type of end. */
export const intervalFamily: DtypeFamily = {
  parse(name) {
    if (/^[Ii]nterval$/.test(name)) return new IntervalDtype();
    const [, inner, closed = null] = /^[Ii]nterval\[(.+?)(?:, ?(left|right|both|neither))?\]$/.exec(name) ?? [];
    const subtype = inner === undefined ? undefined : findDtype(inner);
    return subtype && new IntervalDtype(subtype, closed as Closed | null);
  },
  owns: (value) => value instanceof Interval,
  infer: () => new IntervalDtype(),
  fromArrow: (data, extension) => intervalsFromArrow(data, extension),
};

import { checkResultRows, floorDivide, OptionError, showValue } from '@spanframe/kernels';
import { toVector } from '../build/array.ts';
import type { Vector } from '../core/vector.ts';
import { float64Vector, int64Vector } from '../numeric/numeric-vector.ts';
import { evenlySpaced, roundingError, tidy } from './binning/spacing.ts';

/** A range of numbers, of which exactly three parts are given. */
export interface NumberRange<N = number | bigint> {
  readonly start?: N;
  readonly end?: N;
  readonly periods?: number;
  readonly freq?: N;
}

/** The breaks of a range of intervals: integers if all that is given, and all that results, is whole. */
export function numberBreaks(range: NumberRange): Vector {
  const { start, end, periods, freq } = range;
  const given = [start, end, freq].filter((part) => part !== undefined);
  const odd = given.find((part) => typeof part !== 'bigint' && !Number.isFinite(part));
  if (odd !== undefined) throw new OptionError(`intervalRange: expected a finite number, not ${showValue(odd)}.`);
  if (freq !== undefined && freq <= 0) throw new OptionError(`intervalRange: freq must be above zero, not ${freq}.`);
  const each = <N>(convert: (part: number | bigint) => N): NumberRange<N> => {
    const [first, last, step] = [start, end, freq].map((part) => (part === undefined ? part : convert(part)));
    return { start: first, end: last, freq: step, periods };
  };
  const whole = given.every((part) => typeof part === 'bigint' || Number.isSafeInteger(part));
  return (whole ? integerBreaks(each(BigInt)) : undefined) ?? float64Vector(floatBreaks(each(Number)));
}

function integerBreaks({ start, end = 0n, periods, freq }: NumberRange<bigint>): Vector | undefined {
  const span = end - (start ?? 0n);
  const step = freq ?? (periods ? span / BigInt(periods) : 0n);
  if (freq === undefined && periods && step * BigInt(periods) !== span) return undefined;
  const count = periods ?? Math.max(0, Number(floorDivide(span, step)));
  checkResultRows('intervalRange', count);
  const first = start ?? end - BigInt(count) * step;
  const last = first + BigInt(count) * step;
  if ([first, last, last - first].every((value) => Number.isSafeInteger(Number(value)))) {
    const [origin, stride] = [Number(first), Number(step)];
    return int64Vector(new Float64Array(count + 1).map((_, at) => origin + at * stride));
  }
  return toVector(Array.from({ length: count + 1 }, (_, at) => first + BigInt(at) * step));
}

function floatBreaks({ start, end = 0, periods, freq }: NumberRange<number>): Float64Array {
  const count = periods ?? stepsWithin(start as number, end, freq as number);
  checkResultRows('intervalRange', count);
  if (freq === undefined) return evenlySpaced(start as number, end, count);
  const first = start ?? end - count * freq;
  const last = first + count * freq;
  const magnitude = Math.max(Math.abs(first), Math.abs(last));
  const breaks = new Float64Array(count + 1).map((_, at) => tidy(first + at * freq, magnitude));
  const meetsEnd = start === undefined || (periods === undefined && Math.abs(last - end) <= roundingError(magnitude));
  if (start !== undefined) breaks[0] = start;
  if (meetsEnd) breaks[count] = end;
  return breaks;
}

/** How many steps fit, counting one that passes the end only by rounding. */
function stepsWithin(start: number, end: number, step: number): number {
  const steps = Math.round((end - start) / step);
  const fits = start + steps * step - end <= roundingError(Math.max(Math.abs(start), Math.abs(end)));
  return Math.max(0, fits ? steps : steps - 1);
}

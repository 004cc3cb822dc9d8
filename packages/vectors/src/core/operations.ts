// `Vector` calls functions that build its own subclasses, so the modules form a cycle. The package enters that
// cycle here, and the base classes import through this file alone: that way they exist before anything extends them.
export { Vector } from './vector.ts';
export { WrappedVector } from './wrapped-vector.ts';

// The functions behind the methods.
export { extremePosition, reduceVector } from '../aggregate/reduce.ts';
export { scan } from '../aggregate/scan.ts';
export { quantileOf } from '../aggregate/quantile.ts';
export { toVector } from '../build/array.ts';
export { interpolate, propagate } from '../missing/propagate.ts';
export { fromArrow } from '../arrow/from-arrow.ts';
export { toArrow } from '../arrow/to-arrow.ts';
export { operate, operateUnary } from '../compute/operate.ts';
export { cast } from '../dtype/cast.ts';
export { toDtype } from '../dtype/registry.ts';
export { dropna, fillna, isna, notna, where } from '../missing/fill.ts';
export { diff, shift } from '../missing/shift.ts';
export { roundDecimals } from '../numeric/round.ts';
export { duplicated, factorize, unique } from '../order/distinct.ts';
export { equalVectors } from '../order/equals.ts';
export { isin } from '../order/lookup.ts';
export { argsort, searchsorted } from '../order/sort.ts';
export { concatVectors } from '../select/concat.ts';
export { checkPosition, resolveRows } from '../select/resolve-rows.ts';
export { repeatPositions, take } from '../select/take.ts';
export { printVector, toJsonValue } from './print-vector.ts';

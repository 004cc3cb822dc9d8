import {
  checkChoice,
  checkInteger,
  checkLength,
  DtypeError,
  losesDigits,
  notBits,
  OptionError,
  showValue,
  takeValidity,
  ValueError,
} from '@spanframe/kernels';
import { toVector } from '../../build/array.ts';
import { type ArrayInput, isListLike } from '../../build/input.ts';
import { CategoricalDtype } from '../../categorical/categorical-dtype.ts';
import { CategoricalVector } from '../../categorical/categorical-vector.ts';
import { translateCodes } from '../../categorical/encode.ts';
import type { Vector } from '../../core/vector.ts';
import { interpret } from '../../dtype/unify.ts';
import { asNumbers, convertUnchecked } from '../../numeric/convert.ts';
import { numericDtype } from '../../numeric/numeric-dtype.ts';
import { int64Vector, NumericVector } from '../../numeric/numeric-vector.ts';
import { checkComparable, endKind, numbersOf } from '../end-kind.ts';
import { IntervalVector } from '../interval-vector.ts';
import { axisOf } from '../search/axis.ts';
import { resolutionOf } from '../search/exact-numbers.ts';
import { treeOf } from '../search/interval-tree.ts';
import { anyMatch } from '../search/match.ts';
import { SortedRuns } from '../search/sorted-runs.ts';
import { equalWidthEdges, quantileEdges } from './edges.ts';
import { type BinRules, binIntervals } from './labels.ts';

/** The options that `cut` and `qcut` share. */
export interface BinOptions {
  /** A name for each bin in place of its interval, or `false` for its number. */
  labels?: ArrayInput | false | null;
  /** The decimals of the intervals that name the bins: 3 by default, more if needed, and `null` for exact edges. */
  precision?: number | null;
  /** Whether edges that repeat are an error (the default) or are dropped. */
  duplicates?: 'raise' | 'drop';
}

/** The options of `cut`. */
export interface CutOptions extends BinOptions {
  /** Closes the bins on the right (the default) instead of on the left. */
  right?: boolean;
  /** Lets the first bin take a value on its lower edge too. */
  includeLowest?: boolean;
  /** Whether the categories are ordered (the default). Unordered `labels` may repeat. */
  ordered?: boolean;
}

/** The bin of each value, and the exact edges or the intervals of the bins. */
export interface Binned {
  readonly binned: Vector;
  readonly bins: Vector;
}

/** The names of {@link BinOptions}. */
export const BIN_OPTIONS = ['labels', 'precision', 'duplicates'] as const;

/** The names of {@link CutOptions}. */
export const CUT_OPTIONS: readonly (keyof CutOptions)[] = [...BIN_OPTIONS, 'right', 'includeLowest', 'ordered'];

/** Sorts values into a number of bins of equal width, the bins between edges, or intervals that do not overlap. */
export function cutValues(data: ArrayInput, bins: number | ArrayInput, options: CutOptions = {}): Binned {
  const values = widened(readValues('cut', data));
  if (!isListLike(bins))
    return binByEdges('cut', values, equalWidthEdges('cut', values, bins, options.right ?? true), options);
  const given = interpret(values.dtype, toVector(bins).decoded());
  if (!(given instanceof IntervalVector)) return binByEdges('cut', values, readValues('cut', given), options);
  checkComparable('cut', given.left, values);
  const tree = treeOf(given, values);
  if (tree.isOverlapping) throw new ValueError('cut: the bins overlap. Use joinIntervals() to find every match.');
  return { binned: nameBins('cut', anyMatch(tree, tree.probe(values)), given, options), bins: given };
}

/** Sorts values into `q` bins of equal size, or into the bins between a list of quantiles. */
export function qcutValues(data: ArrayInput, q: number | ArrayInput, options: BinOptions = {}): Binned {
  const values = widened(readValues('qcut', data));
  return binByEdges('qcut', values, quantileEdges('qcut', values, q), { ...options, includeLowest: true });
}

function readValues(operation: string, data: ArrayInput): Vector {
  const given = toVector(data).decoded();
  const values = asNumbers(given) ?? given;
  if (endKind(values.dtype)) return values.nanToNa();
  throw new DtypeError(`${operation}: expected numbers, durations or timestamps, not ${values.dtype}.`);
}

/** Numbers as doubles where that is exact, so that the passes over them share one conversion. */
function widened(values: Vector): Vector {
  return values instanceof NumericVector && !losesDigits(values.data)
    ? convertUnchecked(values, numericDtype('float64'))
    : values;
}

function binByEdges(operation: string, values: Vector, given: Vector, options: CutOptions): Binned {
  const { right = true, includeLowest = false, precision = 3, duplicates = 'raise' } = options;
  const rules = {
    right: checkChoice(operation, 'right', right, [true, false]),
    includeLowest: checkChoice(operation, 'includeLowest', includeLowest, [true, false]),
    precision: precision === null ? null : checkInteger(operation, 'precision', precision, 0),
  };
  const edges = distinctEdges(operation, given, checkChoice(operation, 'duplicates', duplicates, ['raise', 'drop']));
  checkComparable(operation, edges, values);
  return {
    binned: nameBins(operation, binCodes(values, edges, rules), binIntervals(operation, edges, rules), options),
    bins: edges,
  };
}

function distinctEdges(operation: string, edges: Vector, duplicates: 'raise' | 'drop'): Vector {
  const numbers = numbersOf(edges);
  const refuse = (at: number, problem: string) =>
    new ValueError(
      `${operation}: the edge ${showValue(edges.get(at, { bigint: true }))} at position ${at} ${problem}.`,
    );
  let repeats = false;
  for (let at = 0; at < edges.length; at++) {
    if (!edges.isValid(at)) throw refuse(at, 'is missing');
    if (at > 0 && numbers[at] < numbers[at - 1]) throw refuse(at, 'is below the one before; edges must increase');
    // A single bin may be a single point, as the quantiles of a constant are.
    if (at === 0 || numbers[at] !== numbers[at - 1] || edges.length === 2) continue;
    if (duplicates === 'raise') throw refuse(at, "repeats. Drop repeated edges with { duplicates: 'drop' }");
    repeats = true;
  }
  return repeats ? edges.unique() : edges;
}

function binCodes(values: Vector, edges: Vector, { right, includeLowest }: BinRules): Int32Array {
  const axis = axisOf([edges], resolutionOf(edges, values));
  const [ends] = axis.ends;
  const lowest = includeLowest && edges.length > 1 ? ends[0] : Number.NaN;
  const codes = new SortedRuns(ends).bins(axis.project(values), !right, lowest);
  if (values.validity) for (const row of notBits(values.validity).positions()) codes[row] = -1;
  return codes;
}

function nameBins(operation: string, codes: Int32Array, intervals: IntervalVector, options: CutOptions): Vector {
  const { labels = null, ordered = true } = options;
  if (labels === false) return int64Vector(codes, takeValidity(null, codes));
  if (labels === null) {
    if (!ordered) throw new OptionError(`${operation}: intervals are ordered; { ordered: false } needs labels.`);
    return CategoricalVector.encode(new CategoricalDtype(intervals, true), codes);
  }
  if (!isListLike(labels)) throw new OptionError(`${operation}: labels is ${showValue(labels)}; use a list, or false.`);
  const names = toVector(labels);
  checkLength(operation, 'the list of labels', names.length, intervals.length);
  const named = names instanceof CategoricalVector ? names : categorize(operation, names, ordered);
  return CategoricalVector.encode(named.dtype, translateCodes(codes, named.codes));
}

function categorize(operation: string, names: Vector, ordered: boolean): CategoricalVector {
  if (names.unique().length === names.length) return new CategoricalVector(names, { categories: names, ordered });
  if (ordered) throw new ValueError(`${operation}: labels that repeat have no order. Pass { ordered: false }.`);
  return new CategoricalVector(names);
}

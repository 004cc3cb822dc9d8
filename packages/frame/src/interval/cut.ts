import { checkOptions } from '@spanframe/kernels';
import {
  type ArrayInput,
  BIN_OPTIONS,
  type Binned,
  type BinOptions,
  CUT_OPTIONS,
  type CutOptions,
  cutValues,
  qcutValues,
  type VectorOf,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { Series } from '../series/series.ts';

/** Asks for the bins too: their exact edges, or the intervals that were given. */
export interface ReturnBins {
  retbins?: boolean;
}

type BinTag<O> = O extends { labels: false } ? 'int64' : 'category';
type BinColumn<D, O> = D extends { readonly index: Index } ? Series<BinTag<O>> : VectorOf<BinTag<O>>;

/** The bin of each value: a Series for a Series and a vector otherwise, paired with the bins under `retbins`. */
export type CutResult<D, O> = O extends { retbins: true } ? [binned: BinColumn<D, O>, bins: Index] : BinColumn<D, O>;

/**
 * Sorts numbers or times into bins: a number of bins of equal width, those between a list of edges, or intervals
 * that do not overlap. A value outside them all is missing.
 *
 * @example
 * cut([3, 25, 70], [0, 18, 65, Infinity], { labels: ['child', 'adult', 'senior'] });
 */
export function cut<D extends ArrayInput, const O extends CutOptions & ReturnBins = CutOptions>(
  values: D,
  bins: number | ArrayInput,
  options?: O,
): CutResult<D, O> {
  const { retbins, ...rest } = checkOptions<CutOptions & ReturnBins>('cut', options, [...CUT_OPTIONS, 'retbins']);
  return present(values, cutValues(values, bins, rest), retbins) as never;
}

/**
 * Sorts numbers or times into `q` bins with equally many values, or into the bins between a list of quantiles.
 *
 * @example
 * qcut([1, 5, 7, 40], 2, { labels: ['low', 'high'] });
 */
export function qcut<D extends ArrayInput, const O extends BinOptions & ReturnBins = BinOptions>(
  values: D,
  q: number | ArrayInput,
  options?: O,
): CutResult<D, O> {
  const { retbins, ...rest } = checkOptions<BinOptions & ReturnBins>('qcut', options, [...BIN_OPTIONS, 'retbins']);
  return present(values, qcutValues(values, q, rest), retbins) as never;
}

function present(source: unknown, { binned, bins }: Binned, retbins = false): unknown {
  const column = source instanceof Series ? source.withValues(binned) : binned;
  return retbins ? [column, createIndex(bins)] : column;
}

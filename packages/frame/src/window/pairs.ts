import { DtypeError, showValue, type WindowValues } from '@spanframe/kernels';
import { float64Vector, toVector, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { chosenColumns, type Groupable, inSeries, mapSeries, seriesOf } from '../groupby/columns.ts';
import { nestLabels } from '../groupby/grouping.ts';
import { alignIndexes, alignVector } from '../index/align.ts';
import { createIndex } from '../index/create-index.ts';
import { conformTo } from '../labelled/reindex.ts';
import { productPositions } from '../multi-index/product.ts';
import { Series } from '../series/series.ts';
import { windowValues } from './numbers.ts';
import { arrange, type Windowed, wholeRun } from './windowed.ts';

/** The options of `cov` and `corr` over windows. */
export interface PairOptions {
  /** Relates every column of one frame to every column of the other. It is the default if no other is given. */
  pairwise?: boolean;
  /** Leaves out the columns that are not numeric. */
  numericOnly?: boolean;
}

/**
 * A statistic of two columns for each pair that the data and `given` make: a Series goes with every column, and the
 * columns of two frames go by name or, `pairwise`, each with each. The other side is matched to the rows by label.
 */
export function slidePairs(
  operation: string,
  windowed: Windowed,
  given: Groupable | undefined,
  { pairwise = given === undefined, numericOnly }: PairOptions,
  compute: (x: WindowValues, y: WindowValues) => Float64Array,
): Groupable {
  if (given !== undefined && !(given instanceof Series || given instanceof DataFrame)) {
    throw new DtypeError(`${operation}: expected a Series or a frame, not ${showValue(given)}.`);
  }
  const { index, rows } = windowed;
  const [own, other] = [windowed.values, given ?? windowed.values].map((side) =>
    chosenColumns(operation, side, numericOnly),
  );
  const read = (series: Series) =>
    inSeries(series, () => windowValues(operation, arrange(windowed, conformTo(operation, rows.index, series))));
  const relate = (x: Series, y: Series): Vector => float64Vector(compute(read(x), read(y)));

  if (own instanceof Series && other instanceof Series) {
    return new Series(relate(own, other), { index, name: own.name === other.name ? own.name : null });
  }
  if (own instanceof Series) return mapSeries(other, index, (column) => relate(own, column));
  if (other instanceof Series) return mapSeries(own, index, (column) => relate(column, other));
  if (pairwise) return eachWithEach(operation, windowed, [own, other], relate);
  const sameColumns =
    own.columns.length === other.columns.length && own.columns.every((name, at) => name === other.columns[at]);
  const names = sameColumns ? own.columns : [...new Set([...own.columns, ...other.columns])].sort();
  const blank = float64Vector(new Float64Array(index.length).fill(Number.NaN));
  const shared = (name: string) => own.columns.includes(name) && other.columns.includes(name);
  const columns = names.map((name) => (shared(name) ? relate(own.col(name), other.col(name)) : blank));
  return DataFrame.fromColumns(names, columns, index);
}

/** A matrix for each window, whose rows are the columns of `other`. */
function eachWithEach(
  operation: string,
  { index }: Windowed,
  [own, other]: readonly DataFrame[],
  relate: (x: Series, y: Series) => Vector,
): Groupable {
  const [windows, partners] = productPositions(operation, [index.length, other.columns.length]);
  const labels = nestLabels(index, windows, createIndex(toVector(other.columns, 'string').gather(partners)));
  const interleaved = windows.map((window, row) => partners[row] * index.length + window);
  return mapSeries(own, labels, (x) =>
    float64Vector(new Float64Array(0))
      .concatSame(seriesOf(other).map((y) => relate(x, y)))
      .gather(interleaved),
  );
}

/** The same windows over the labels of both the data and `other`. Groups keep their own rows. */
export function overBoth<W extends Windowed & { over(data: Windowed): W }>(windowed: W, other: unknown): W {
  const { rows, values, order } = windowed;
  if (order || !(other instanceof Series || other instanceof DataFrame) || rows.index.equals(other.index))
    return windowed;
  const { index, left } = alignIndexes('align', rows.index, other.index);
  const align = (data: Groupable) => data.mapColumns((column) => alignVector(column, left), index);
  return windowed.over({ ...wholeRun(align(rows)), values: align(values) });
}

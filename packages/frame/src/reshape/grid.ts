import {
  type Groups,
  LimitError,
  MAX_GENERATED_ROWS,
  sequence,
  singleGroup,
  sortRows,
  takeValues,
} from '@spanframe/kernels';
import { CategoricalVector, groupByValue, sortKeys, type Vector, zipKeys } from '@spanframe/vectors';
import { productPositions } from '../multi-index/product.ts';

/** The rows or the columns of a table: the place of each input row along it (-1 for none), and its labels by level. */
export interface GridAxis extends Groups {
  readonly levels: readonly Vector[];
}

/** How the distinct keys become an axis. */
export interface AxisOptions {
  /** Puts the labels in order, instead of in order of appearance. */
  readonly sort: boolean;
  /** Where a missing label goes when sorting. */
  readonly naPosition?: 'first' | 'last';
}

/** An axis with a place for each distinct key; without levels, a single place. */
export function observedAxis(levels: readonly Vector[], length: number, { sort, naPosition }: AxisOptions): GridAxis {
  if (levels.length === 0) return { ...singleGroup(length), levels };
  const { codes, firsts, count } = groupByValue(zipKeys(levels), false);
  const distinct = levels.map((level) => level.gather(firsts));
  if (!sort) return { codes, count, levels: distinct };
  const order = sortRows(distinct.flatMap((level) => sortKeys('sort', level, { naPosition })));
  const places = new Int32Array(count);
  for (let place = 0; place < count; place++) places[order[place]] = place;
  return { codes: takeValues(places, codes), count, levels: distinct.map((level) => level.gather(order)) };
}

/** An axis with a place for every combination of the levels' labels; with `allCategories`, of unused ones too. */
export function completeAxis(
  operation: string,
  levels: readonly Vector[],
  length: number,
  options: AxisOptions & { allCategories: boolean },
): GridAxis {
  const axes = levels.map((level) =>
    options.allCategories && level instanceof CategoricalVector
      ? categoryAxis(level)
      : observedAxis([level], length, options),
  );
  const positions = productPositions(
    operation,
    axes.map(({ count }) => count),
  );
  const codes = new Int32Array(length);
  for (const axis of axes)
    for (let row = 0; row < length; row++) codes[row] = codes[row] * axis.count + axis.codes[row];
  return {
    codes,
    count: positions[0]?.length ?? 1,
    levels: axes.map((axis, at) => axis.levels[0].gather(positions[at])),
  };
}

/** A cell for each place of two axes, column after column, all -1. One too large to hold is refused. */
export function emptyGrid(operation: string, rows: number, columns: number, layers = 1): Int32Array {
  checkCells(operation, rows, columns * layers);
  return new Int32Array(rows * columns).fill(-1);
}

/** Refuses a table of too many cells, before anything is allocated for it. */
export function checkCells(operation: string, rows: number, columns: number): void {
  if (rows * columns <= MAX_GENERATED_ROWS) return;
  const size = `${rows} rows and ${columns} columns, ${rows * columns} cells`;
  throw new LimitError(`${operation}: the result would have ${size}; the limit is ${MAX_GENERATED_ROWS}.`);
}

function categoryAxis(level: CategoricalVector): GridAxis {
  const known = level.categories.length;
  const count = known + Math.min(1, level.nullCount);
  const labels = CategoricalVector.encode(level.dtype, sequence(count).fill(-1, known));
  return { codes: level.codes.map((code) => (code < 0 ? known : code)), count, levels: [labels] };
}

import { checkChoice, checkLength, checkOptions, OptionError } from '@spanframe/kernels';
import { type ArrayInput, isListLike, slice, toVector, type Vector } from '@spanframe/vectors';
import { toColumn } from '../frame/build-frame.ts';
import type { NamedColumn } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import type { Reducer } from '../series/apply-named.ts';
import { Series } from '../series/series.ts';
import { type TableSettings, tabulate } from './tabulate.ts';

/** The options of `crosstab`. */
export interface CrosstabOptions extends Pick<TableSettings, 'margins' | 'marginsName' | 'dropna'> {
  /** Values to aggregate instead of counting rows. */
  values?: ArrayInput;
  /** The reduction of `values`. */
  aggfunc?: Reducer;
  /** The name of each level of the rows. */
  rownames?: readonly string[];
  /** A name for each key of the columns. Column names have no levels, so only their number is checked. */
  colnames?: readonly string[];
  /** Gives shares: of the whole table (`true`, `'all'`), of each row (`'index'`) or of each column. */
  normalize?: boolean | 'all' | 'index' | 'columns' | 0 | 1;
}

/**
 * Counts how often the values of two or more lists occur together. Series are aligned on the labels that all have.
 *
 * @example
 * crosstab(flights.col('origin'), flights.col('late'), { normalize: 'index' });
 */
export function crosstab(index: ArrayInput, columns: ArrayInput, options?: CrosstabOptions): DataFrame {
  const known = ['values', 'aggfunc', 'rownames', 'colnames', 'normalize', 'margins', 'marginsName', 'dropna'] as const;
  const {
    values,
    aggfunc,
    rownames,
    colnames,
    normalize = false,
    ...settings
  } = checkOptions('crosstab', options, known);
  if ((values === undefined) !== (aggfunc === undefined))
    throw new OptionError('crosstab: give values and aggfunc together.');
  checkChoice('crosstab', 'normalize', normalize, [false, true, 'all', 'index', 'columns', 0, 1]);
  const [rowKeys, columnKeys] = [index, columns].map((keys): unknown[] =>
    Array.isArray(keys) && keys.length > 0 && keys.every(isListLike) ? keys : [keys],
  );
  if (rownames) checkLength('crosstab', 'rownames', rownames.length, rowKeys.length);
  if (colnames) checkLength('crosstab', 'colnames', colnames.length, columnKeys.length);
  const vectors = alignedLists([...rowKeys, ...columnKeys, values ?? rowKeys[0]]);
  const nameOf = (key: unknown, at: number) =>
    rownames?.[at] ?? (key instanceof Series ? key.name : null) ?? `row_${at}`;
  const layout = {
    down: rowKeys.map((key, at): NamedColumn => [nameOf(key, at), vectors[at]]),
    across: vectors.slice(rowKeys.length, -1),
    measures: [
      {
        name: '',
        column: 'values',
        values: values ? vectors[vectors.length - 1] : vectors[0].notna(),
        reducer: aggfunc ?? 'size',
      },
    ],
  };
  const table = tabulate('crosstab', layout, { ...settings, observed: settings.dropna, fillValue: values ? null : 0 });
  if (normalize === false) return table;
  const by = normalize === 0 ? 'index' : normalize === 1 ? 'columns' : normalize === true ? 'all' : normalize;
  return shares(table, by, settings.margins ?? false).fillna(0);
}

function alignedLists(lists: readonly unknown[]): Vector[] {
  const indexes = lists.filter((list) => list instanceof Series).map((series) => series.index);
  const shared = indexes.reduce<Index | undefined>(
    (a, b) => (a === undefined || a.equals(b) ? b : a.intersection(b)),
    undefined,
  );
  const vectors = lists.map((list) => (list instanceof Series ? toColumn('crosstab', list, shared) : toVector(list)));
  for (const { length } of vectors) checkLength('crosstab', 'a list', length, vectors[0].length);
  return vectors;
}

/** Totals that would all be one are left out. */
function shares(table: DataFrame, by: 'all' | 'index' | 'columns', margins: boolean): DataFrame {
  const inner = slice(0, margins ? -1 : null);
  if (by === 'index') {
    const body = table.iloc(slice(), inner);
    const sums = body.sum({ axis: 1 }).values;
    return body.mapColumns((column) => column.div(sums));
  }
  if (by === 'columns') return table.iloc(inner).mapColumns((column) => column.div(column.sum()));
  return table.div(table.iloc(inner, inner).sum().sum());
}

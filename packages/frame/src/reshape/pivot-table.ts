import { checkOptions, OptionError } from '@spanframe/kernels';
import { columnPosition, joinNames, listOf } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { byColumn } from '../frame/edit.ts';
import type { ColumnNames, Schema } from '../frame/schema.ts';
import { type JoinKeys, namedKeys } from '../join/merge-keys.ts';
import { conformTo } from '../labelled/reindex.ts';
import { type Reducer, reducerName } from '../series/apply-named.ts';
import { Series } from '../series/series.ts';
import { type Measure, type TableKey, type TableSettings, tabulate } from './tabulate.ts';

/** The options of `pivotTable`. */
export interface PivotTableOptions<S = Schema> extends TableSettings {
  /** What labels the rows: columns by name, or a value for each row. */
  index?: JoinKeys<S>;
  /** What names the new columns, likewise. */
  columns?: JoinKeys<S>;
  /** The columns to aggregate; all the others by default. */
  values?: ColumnNames<S>;
  /** The reduction, `'mean'` by default: one, a list, or either for each column by name. */
  aggfunc?: Reducer | readonly Reducer[] | { readonly [K in keyof S]?: Reducer | readonly Reducer[] };
}

const OPTIONS = [
  'index',
  'columns',
  'values',
  'aggfunc',
  'fillValue',
  'margins',
  'marginsName',
  'dropna',
  'observed',
  'sort',
] as const;

/** Aggregates a long table into a wide one. */
export function pivotTable(frame: DataFrame, options: PivotTableOptions): DataFrame {
  const checked = checkOptions('pivotTable', options, OPTIONS);
  const keys = (given: JoinKeys = []) =>
    [given].flat().map((key): TableKey => {
      const [{ name, values }] = namedKeys('pivotTable', frame, [
        key instanceof Series ? conformTo('pivotTable', frame.index, key) : key,
      ]);
      return [name ?? (key as Partial<Series>).name ?? null, values];
    });
  const [down, across] = [keys(checked.index), keys(checked.columns)];
  if (down.length + across.length === 0) throw new OptionError('pivotTable: give index, columns or both.');
  const keyNames: unknown[] = [checked.index, checked.columns].flat();
  const measures = readMeasures(frame, keyNames, checked, down.length > 0 && across.length > 0);
  if (down.length > 0) return tabulate('pivotTable', { down, across: across.map(([, key]) => key), measures }, checked);
  // With no keys for the rows, each measure is one.
  return tabulate('pivotTable', { down: across, across: [], measures }, checked).transpose();
}

/** As in pandas, a name starts with the reduction and the column wherever there could be several of them. */
function readMeasures(
  frame: DataFrame,
  keys: readonly unknown[],
  options: PivotTableOptions,
  crossed: boolean,
): Measure[] {
  const { values, aggfunc = 'mean', sort = true } = options;
  const own = byColumn(aggfunc);
  const wanted =
    values === undefined ? frame.columns.filter((name) => !keys.includes(name)) : listOf(values).map(String);
  for (const name of [...wanted, ...(own?.keys() ?? [])]) columnPosition('pivotTable', frame, name);
  const columns = own ? [...own.keys()] : wanted;
  if (sort) columns.sort();
  const anonymous = crossed && values !== undefined && !Array.isArray(values);
  const measure = (column: string, reducer: Reducer, [before, after]: [string, string]): Measure => ({
    name: joinNames([before, anonymous ? '' : column, after]),
    column,
    values: frame.col(column).values,
    reducer,
  });
  if (!own) {
    const prefix = (reducer: Reducer) => (Array.isArray(aggfunc) ? reducerName(reducer) : '');
    return (listOf(aggfunc) as Reducer[]).flatMap((reducer) =>
      columns.map((name) => measure(name, reducer, [prefix(reducer), ''])),
    );
  }
  const listed = [...own.values()].some(Array.isArray);
  return columns.flatMap((name) => {
    const reducers = listOf(own.get(name)) as Reducer[];
    if (sort) reducers.sort((a, b) => (reducerName(a) < reducerName(b) ? -1 : 1));
    return reducers.map((reducer) => measure(name, reducer, ['', listed ? reducerName(reducer) : '']));
  });
}

import {
  allocateWords,
  Bitmap,
  checkLength,
  checkOptions,
  DtypeError,
  isPlainObject,
  LookupError,
  showValue,
} from '@spanframe/kernels';
import {
  type ArrayInput,
  BooleanVector,
  CategoricalVector,
  type DtypeLike,
  isListLike,
  isNumericDtype,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { columnsWhere, frameOf, labelsAsNames, type NamedColumn, namedColumns } from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { subsetOf } from '../frame/rows.ts';
import { isOfKind } from '../frame/select.ts';
import { Series } from '../series/series.ts';
import { checkCells } from './grid.ts';

type ByColumn = string | readonly string[] | Readonly<Record<string, string>>;

/** The options of `getDummies`. */
export interface DummiesOptions {
  /** The columns of a frame to encode; by default those of text or categories. */
  columns?: ArrayInput & object;
  /** The start of the new names: for all, or for each column. By default, the name of a frame's column. */
  prefix?: ByColumn;
  /** What stands between the prefix and the value; `_` by default. */
  prefixSep?: ByColumn;
  /** Adds a column for missing values. */
  dummyNa?: boolean;
  /** Leaves out the first value of each column, which the others imply. */
  dropFirst?: boolean;
  /** The dtype of the new columns; `boolean` by default. */
  dtype?: DtypeLike;
}

/**
 * A column for each distinct value, true in the rows that hold it.
 *
 * @example
 * getDummies(['a', 'b', 'a']).columns; // ['a', 'b']
 */
export function getDummies(data: DataFrame | ArrayInput, options?: DummiesOptions): DataFrame {
  const checked = checkOptions('getDummies', options, [
    'columns',
    'prefix',
    'prefixSep',
    'dummyNa',
    'dropFirst',
    'dtype',
  ]);
  const { columns, prefix, prefixSep = '_', dtype = 'boolean' } = checked;
  if (!isNumericDtype(dtype)) throw new DtypeError(`getDummies: dtype is ${dtype}; use boolean or a number.`);
  if (!(data instanceof DataFrame)) {
    const { values, index } = new Series(data instanceof Series ? data : toVector(data));
    return frameOf(encode(values, prefix === undefined ? '' : `${prefix}${prefixSep}`, checked), index);
  }
  if (columns !== undefined && !isListLike(columns))
    throw new DtypeError('getDummies: columns must be a list of names.');
  const chosen = columns
    ? subsetOf('getDummies', data, columns)
    : columnsWhere(data, (own) => isOfKind(own, ['string', 'category']));
  const prefixes = settingByColumn('prefix', prefix ?? chosen.columns, chosen.columns);
  const separators = settingByColumn('prefixSep', prefixSep, chosen.columns);
  const dummies = chosen.vectors.flatMap((column, place) =>
    encode(column, prefixes[place] + separators[place], checked),
  );
  return frameOf([...namedColumns(data).filter(([name]) => !chosen.has(name)), ...dummies], data.index);
}

function settingByColumn(option: string, setting: ByColumn, columns: readonly string[]): readonly string[] {
  if (typeof setting === 'string') return columns.map(() => setting);
  const values = Object.values(setting);
  checkLength('getDummies', option, values.length, columns.length);
  if (!isPlainObject(setting)) return values;
  const absent = columns.find((name) => !Object.hasOwn(setting, name));
  if (absent !== undefined) throw new LookupError(`getDummies: ${option} has nothing for column ${showValue(absent)}.`);
  return columns.map((name) => (setting as Record<string, string>)[name]);
}

function encode(
  column: Vector,
  prefix: string,
  { dummyNa, dropFirst, dtype = 'boolean' }: DummiesOptions,
): NamedColumn[] {
  const [codes, values] =
    column instanceof CategoricalVector ? [column.codes, column.categories] : column.factorize({ sort: true });
  const names = [...labelsAsNames(values), ...(dummyNa ? [column.dtype.missingText] : [])];
  checkCells('getDummies', column.length, names.length);
  const bits = names.map(() => allocateWords(column.length));
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] >= 0 || dummyNa) bits[codes[row] < 0 ? values.length : codes[row]][row >>> 5] |= 1 << row;
  }
  const flags = (at: number) => new BooleanVector(Bitmap.fromWords(bits[at], column.length)).astype(dtype);
  return names.map((name, at): NamedColumn => [prefix + name, flags(at)]).slice(dropFirst ? 1 : 0);
}

import { DataFrame } from '@spanframe/frame';
import { DtypeError, isPlainObject, LookupError, OptionError, showValue, suggestion } from '@spanframe/kernels';
import { type Dtype, type DtypeLike, findDtype, type TagOfDtype, toDtype, type Vector } from '@spanframe/vectors';
import type { Limits } from './limits.ts';

/** Column names, each with a dtype such as `'timedelta64[us]'` or a kind of dtype such as `'duration'`. */
export type ColumnTypes = Readonly<Record<string, DtypeLike>>;

/** What a reader returns: a frame typed by its `schema` option, or a loose one without it. */
export type FrameOf<C extends ColumnTypes> = string extends keyof C
  ? DataFrame
  : DataFrame<{ -readonly [K in keyof C & string]: TagOfDtype<C[K]> }>;

/** The options of every reader. */
export interface ReaderOptions<C extends ColumnTypes = ColumnTypes> {
  /** Columns that must be there, with their dtypes. They type the result; other columns are kept. */
  schema?: C;
  /** The only columns to return, in this order. */
  columns?: readonly string[];
  /** Changes to the limits on the input. */
  limits?: Partial<Limits>;
}

/** The names of {@link ReaderOptions}. */
export const READER_OPTIONS = ['schema', 'columns', 'limits'] as const;

const KINDS = ['duration', 'timestamp', 'period', 'time', 'interval', 'category', 'arrow'] as const;

/** A dtype whose parameters, such as the unit, are left to the data. */
export type DtypeKind = (typeof KINDS)[number];

/** The dtype or kind that each named column is to have. */
export function resolveColumnTypes(types: ColumnTypes | undefined): Map<string, Dtype | DtypeKind> {
  if (types !== undefined && !isPlainObject(types)) {
    throw new OptionError(`expected an object of column names and dtypes, not ${showValue(types)}.`);
  }
  const resolve = (type: DtypeLike) => KINDS.find((kind) => kind === type) ?? toDtype(type);
  return new Map(Object.entries(types ?? {}).map(([name, type]) => [name, resolve(type)]));
}

/** The place of a column that an option names. */
export function placeOfColumn(names: readonly string[], name: string): number {
  const place = names.indexOf(name);
  if (place >= 0) return place;
  const hint = suggestion(String(name), names) || ` The columns are ${showValue(names)}.`;
  throw new LookupError(`there is no column ${showValue(name)}.${hint}`);
}

/** Applies a reader's `columns` option, and checks the frame against its `schema` option. */
export function conform<C extends ColumnTypes>(frame: DataFrame, { schema, columns }: ReaderOptions<C>): FrameOf<C> {
  if (columns !== undefined && !Array.isArray(columns)) {
    throw new OptionError(`columns must be a list of names, not ${showValue(columns)}.`);
  }
  const vectorOf = (from: DataFrame, name: string) => from.vectors[placeOfColumn(from.columns, name)];
  const chosen = columns
    ? DataFrame.fromColumns(
        columns,
        columns.map((name) => vectorOf(frame, name)),
        frame.index,
      )
    : frame;
  for (const [name, type] of resolveColumnTypes(schema)) {
    const vector = vectorOf(chosen, name);
    if (hasType(vector, type)) continue;
    throw new DtypeError(`column ${showValue(name)} is ${vector.dtype}, but the schema says ${type}.`);
  }
  return chosen as FrameOf<C>;
}

function hasType({ dtype }: Vector, type: Dtype | DtypeKind): boolean {
  if (typeof type === 'string') return dtype.tag === type;
  // `interval[int64]` leaves the closed side open to the data.
  const partial = type.tag === 'interval' && findDtype(dtype.name.replace(/, \w+\]$/, ']'))?.equals(type);
  return partial || dtype.equals(type);
}

import { DataFrame, indexOfLevels, RangeIndex } from '@spanframe/frame';
import { isPlainObject, ParseError, showValue } from '@spanframe/kernels';
import { type DtypeLike, missingVector, toDtype, type Vector } from '@spanframe/vectors';
import { placed } from '../input/context.ts';
import {
  type ColumnTypes,
  conform,
  type FrameOf,
  placeOfColumn,
  READER_OPTIONS,
  type ReaderOptions,
  resolveColumnTypes,
} from '../input/read-options.ts';
import type { Conventions } from './conventions.ts';
import type { ColumnType } from './convert-column.ts';

/** The options of the readers of CSV and JSON records. */
export interface TextReaderOptions<C extends ColumnTypes = ColumnTypes> extends ReaderOptions<C> {
  /** The dtype of some columns by name, or one for all. Those of `schema` need not be repeated. */
  dtype?: ColumnTypes | DtypeLike;
  /** The column or columns that become the index, by name or position. */
  indexCol?: string | number | readonly (string | number)[];
  /** Whether `01/02/2024` is the first of February. It is needed only if no date in the file settles that. */
  dayfirst?: boolean;
  /** A `strptime` format for dates and timestamps. */
  dateFormat?: string;
  /** The encoding of bytes, such as `'shift_jis'`. UTF-8, UTF-16 and Windows-1252 are recognised without it. */
  encoding?: string;
}

/** The names of {@link TextReaderOptions}. */
export const TEXT_READER_OPTIONS: readonly (keyof TextReaderOptions)[] = [
  ...READER_OPTIONS,
  'dtype',
  'indexCol',
  'dayfirst',
  'dateFormat',
  'encoding',
];

/** The columns that were read from a piece of text. */
export interface TextTable {
  readonly columns: Map<string, Vector>;
  readonly length: number;
  /** The number of bytes that were used. The rest start a row that the next piece finishes. */
  readonly consumed: number;
}

/** Reads a text format in one piece or in several, each ending after a line end. */
export interface TableParser {
  /** The types that columns are read as. */
  readonly plan: ColumnPlan;
  /** Whether it has all the rows that were asked for. */
  readonly done: boolean;
  /** Reads the next piece; `undefined` means that it needs a longer one. */
  read(bytes: Uint8Array, last: boolean): TextTable | undefined;
}

/** The way out where a later batch does not fit what the earlier ones showed. */
export const INFERRED_EARLIER = 'The columns were inferred from earlier rows: name this one in { dtype }.';

/** Which columns to read, and as what. */
export class ColumnPlan {
  /** The types that the options name. */
  readonly named: ReadonlyMap<string, ColumnType>;
  /** The types that earlier rows have settled. */
  readonly settled: Map<string, ColumnType> = new Map();
  /** What the rows so far have shown about the spelling of numbers and dates. */
  readonly seen: Conventions['seen'] = {};
  readonly #fallback: ColumnType | undefined;
  readonly #wanted: ReadonlySet<unknown> | undefined;

  /** Takes the options that bear on it. */
  constructor({ dtype, schema, columns, indexCol }: TextReaderOptions) {
    const byName = dtype === undefined || isPlainObject(dtype);
    this.named = new Map([...resolveColumnTypes(schema), ...resolveColumnTypes(byName ? (dtype as ColumnTypes) : {})]);
    this.#fallback = byName ? undefined : resolveColumnTypes({ all: dtype as DtypeLike }).get('all');
    const levels = [indexCol ?? []].flat();
    const byPosition = levels.some((level) => typeof level === 'number');
    this.#wanted = Array.isArray(columns) && !byPosition ? new Set([...columns, ...levels]) : undefined;
  }

  /** The type of a column; `undefined` if it is to be inferred. */
  typeOf(name: string): ColumnType | undefined {
    return this.settled.get(name) ?? this.named.get(name) ?? this.#fallback;
  }

  /** Whether the options give a column its type. */
  isNamed(name: string): boolean {
    return this.named.has(name) || this.#fallback !== undefined;
  }

  /** Runs `convert`, so that its errors name the column, and say if earlier rows chose its type. */
  converting(name: string, convert: () => Vector): Vector {
    try {
      return convert();
    } catch (error) {
      const inferred = this.settled.has(name) && !this.isNamed(name);
      if (inferred && error instanceof ParseError) error.message += ` ${INFERRED_EARLIER}`;
      throw placed(`column ${showValue(name)}`, error);
    }
  }

  /** Whether a column has to be read. */
  wants(name: string): boolean {
    return this.#wanted?.has(name) ?? true;
  }
}

/** A column with no value to infer from is `float64`, as in `array([null])`. */
export function orFloats(inferred: Vector): Vector {
  return inferred.nullCount === inferred.length ? missingVector(toDtype('float64'), inferred.length) : inferred;
}

/** The frame that the options of a reader make of its columns. */
export function frameOfTable<C extends ColumnTypes>(
  { columns, length }: Omit<TextTable, 'consumed'>,
  options: TextReaderOptions<C>,
  firstRow = 0,
): FrameOf<C> {
  const all = [...columns.keys()];
  const nameOf = (level: string | number) =>
    (typeof level === 'number' && all[level]) || all[placeOfColumn(all, level as string)];
  const levels = [options.indexCol ?? []].flat().map(nameOf);
  const vectorsOf = (names: string[]) => names.map((name) => columns.get(name) as Vector);
  const index =
    levels.length > 0
      ? indexOfLevels(
          vectorsOf(levels),
          levels.map((name) => (/^Unnamed: \d+$/.test(name) ? null : name)),
        )
      : new RangeIndex(firstRow, firstRow + length);
  const names = all.filter((name) => !levels.includes(name));
  return conform(DataFrame.fromColumns(names, vectorsOf(names), index), options);
}

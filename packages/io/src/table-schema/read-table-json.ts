import { type DataFrame, Series } from '@spanframe/frame';
import { checkOptions, isPlainObject, ParseError, ValueError } from '@spanframe/kernels';
import type { Content } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import { type ColumnTypes, conform, type FrameOf, READER_OPTIONS, type ReaderOptions } from '../input/read-options.ts';
import { readJsonValue } from '../json/json-value.ts';
import { END, JsonScanner } from '../json/scanner.ts';
import { OPEN_BRACE } from '../text/ascii.ts';
import { toUtf8 } from '../text/encoding.ts';
import { checkTableSchema } from './check-schema.ts';
import { type TableColumns, tableColumns } from './read-data.ts';
import { frameWithLevels, indexLevels } from './schema-frame.ts';
import type { TableSchema } from './types.ts';

/** The options of {@link readTableJson}. */
export interface ReadTableJsonOptions<C extends ColumnTypes = ColumnTypes> extends ReaderOptions<C> {
  /** The encoding of bytes, if it is not UTF-8 or UTF-16. */
  encoding?: string;
}

/**
 * Reads `{"schema": …, "data": […]}` as Spanframe, pandas or a Frictionless tool wrote it. The primary key becomes
 * the index. With `series: true`, the one column is returned as a Series. Constraints are left to `validate`.
 *
 * @throws {ParseError} if the JSON or the schema is unsound, or a value is not of its field's type.
 */
export function readTableJson(content: Content, options: ReadTableJsonOptions & { series: true }): Series;
export function readTableJson<const C extends ColumnTypes = ColumnTypes>(
  content: Content,
  options?: ReadTableJsonOptions<C>,
): FrameOf<C>;
export function readTableJson(
  content: Content,
  options?: ReadTableJsonOptions & { series?: boolean },
): DataFrame | Series {
  const { series, encoding, ...rest } = checkOptions('readTableJson', options, [
    ...READER_OPTIONS,
    'encoding',
    'series',
  ]);
  return within('readTableJson', () => {
    const { schema, columns, length } = readDocument(
      new JsonScanner(toUtf8(content, encoding), new Budget(rest.limits)),
    );
    const frame = conform(frameWithLevels(columns, length, indexLevels(schema), schema.spanframe), rest);
    return series ? asSeries(frame, schema) : frame;
  });
}

function readDocument(scanner: JsonScanner): TableColumns & { schema: TableSchema } {
  let schema: TableSchema | undefined;
  let table: TableColumns | undefined;
  let dataStart = -1;
  if (scanner.peek() !== OPEN_BRACE)
    throw scanner.unexpected("an object with 'schema' and 'data' (for plain records, use readJson)");
  scanner.members((key) => {
    if (key === 'data') dataStart = scanner.at;
    if (key === 'schema' && !schema) schema = checkTableSchema(withTextNames(readJsonValue(scanner)));
    else if (key === 'data' && schema) table = tableColumns(scanner, schema);
    else scanner.skip();
  });
  if (scanner.peek() !== END) throw scanner.unexpected('the end of the text');
  if (!schema || dataStart < 0)
    throw new ParseError(`the JSON has no '${schema ? 'data' : 'schema'}'. For plain records, use readJson.`);
  scanner.at = dataStart;
  return { schema, ...(table ?? tableColumns(scanner, schema)) };
}

// pandas writes a label that is a number as one.
function withTextNames(schema: unknown): unknown {
  if (!isPlainObject(schema) || schema.pandas_version === undefined || !Array.isArray(schema.fields)) return schema;
  const asText = (name: unknown) => (typeof name === 'number' ? String(name) : name);
  const fields = schema.fields.map((field) => (isPlainObject(field) ? { ...field, name: asText(field.name) } : field));
  return {
    ...schema,
    fields,
    primaryKey: Array.isArray(schema.primaryKey) ? schema.primaryKey.map(asText) : schema.primaryKey,
  };
}

function asSeries({ columns, vectors, index }: DataFrame, { spanframe }: TableSchema): Series {
  if (columns.length !== 1)
    throw new ValueError(`a Series has one column, but the data has ${columns.length}. Choose one with { columns }.`);
  const name = spanframe?.series ? spanframe.series.name : columns[0] === 'values' && !spanframe ? null : columns[0];
  return new Series(vectors[0], { index, name });
}

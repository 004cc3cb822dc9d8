import { type DataFrame, FORMAT_VERSION, frequencyOf, RangeIndex, Series } from '@spanframe/frame';
import { checkChoice, checkOptions, showValue, UnsupportedError, utf8 } from '@spanframe/kernels';
import { StringVector, type Vector } from '@spanframe/vectors';
import { within } from '../input/context.ts';
import { recordParts } from '../json/json-cells.ts';
import { levelKeys, type OutputColumn, outputColumns } from '../output/text-columns.ts';
import { toFrame } from '../output/to-frame.ts';
import { joinText } from '../text/byte-writer.ts';
import { describeField, tableStyle } from './describe-field.ts';
import { describeForPandas } from './pandas-fields.ts';
import type { SchemaExtras, TableSchema } from './types.ts';

/** The options of {@link writeTableJson} and {@link buildTableSchema}. */
export interface WriteTableJsonOptions {
  /** `'pandas'` writes the forms that `pandas.read_json(orient='table')` restores, in place of the standard's. */
  dialect?: 'frictionless' | 'pandas';
  /** Pass `false` to leave the index out. */
  index?: boolean;
}

/** The Frictionless Table Schema of a frame or Series, with the index as its first fields. */
export function buildTableSchema(data: DataFrame | Series, options?: WriteTableJsonOptions): TableSchema {
  const checked = checkTableOptions('buildTableSchema', options);
  return within('buildTableSchema', () => describe(data, checked).schema);
}

/**
 * Writes `{"schema": …, "data": […]}`, from which `readTableJson` restores every dtype, value and label exactly.
 *
 * @throws {UnsupportedError} in the pandas dialect, for a column that pandas cannot read in any form.
 */
export function writeTableJson(data: DataFrame | Series, options?: WriteTableJsonOptions): string {
  const parts = tableJsonParts(data, options);
  return within('writeTableJson', () => joinText(parts));
}

/** The output of {@link writeTableJson} in parts. Each is valid until the next is asked for. */
export function tableJsonParts(data: DataFrame | Series, options?: WriteTableJsonOptions): Iterable<Uint8Array> {
  const checked = checkTableOptions('writeTableJson', options);
  return (function* () {
    const { schema, columns } = describe(data, checked);
    yield utf8(`{"schema":${JSON.stringify(schema)},"data":[`);
    yield* recordParts(columns, data.length, tableStyle(), ',');
    yield utf8(']}');
  })();
}

function checkTableOptions(
  operation: string,
  options: WriteTableJsonOptions | undefined,
): Required<WriteTableJsonOptions> {
  const { dialect = 'frictionless', index = true } = checkOptions(operation, options, ['dialect', 'index']);
  return { dialect: checkChoice(operation, 'dialect', dialect, ['frictionless', 'pandas']), index };
}

function describe(
  data: DataFrame | Series,
  options: Required<WriteTableJsonOptions>,
): { schema: TableSchema; columns: OutputColumn[] } {
  const frame = toFrame(data);
  const { index } = frame;
  const forPandas = options.dialect === 'pandas';
  const keys = options.index ? levelKeys(frame) : [];
  const clash = index.names.find((name, level) => forPandas && name !== null && options.index && keys[level] !== name);
  if (clash)
    throw new UnsupportedError(
      `pandas cannot read an index level and a column that are both named ${showValue(clash)}. Rename one.`,
    );

  const described = outputColumns(frame, keys).map(({ name, vector }, at) =>
    within(`column ${showValue(name)}`, () =>
      forPandas ? describeForPandas(name, vector, at < keys.length) : describeField(name, vector),
    ),
  );
  const freq = options.index && frequencyOf(index);
  const spanframe: SchemaExtras = {
    version: FORMAT_VERSION,
    index: keys.map((field, level) => ({ field, name: index.names[level] })),
    ...(options.index && index instanceof RangeIndex && { range: { start: index.start, step: index.step } }),
    ...(freq && { freq }),
    ...(data instanceof Series && { series: { name: data.name } }),
  };
  // pandas finds the index by the primary key alone, and does not mind repeats in it.
  const isKey =
    options.index && (forPandas || index instanceof RangeIndex || (index.isUnique && index.levels.every(canBeKey)));
  return {
    schema: {
      fields: described.map(({ field }) => field),
      ...(isKey && { primaryKey: keys }),
      ...(forPandas && { pandas_version: '1.4.0' }),
      spanframe,
    },
    columns: described.map(({ field, vector }) => ({ name: field.name, vector })),
  };
}

/** A key has no missing value, which to other readers empty text is too; and they cannot compare objects. */
function canBeKey(level: Vector): boolean {
  const values = level.decoded();
  if (values.nullCount > 0 || values.dtype.tag === 'interval' || values.dtype.tag === 'arrow') return false;
  return !(values instanceof StringVector && values.eq('').any());
}

import { DataFrame } from '@spanframe/frame';
import {
  BytesVector,
  CategoricalVector,
  findDtype,
  isFloatDtype,
  isIntegerDtype,
  ListVector,
  StructVector,
  storageFromArrow,
  TemporalVector,
  TimestampVector,
  type Vector,
} from '@spanframe/vectors';
import { writeIpc } from '../ipc/write-ipc.ts';
import { jsonStyle, jsonWriter } from '../json/json-cells.ts';
import { parseJson } from '../json/json-value.ts';
import { toBase64 } from '../text/base64.ts';
import { ByteWriter } from '../text/byte-writer.ts';
import { type CellStyle, CellWriter } from '../text/cell-writer.ts';
import type { FieldExtras, SchemaField } from './types.ts';

/** A field of a schema, and the column whose JSON values go under it. */
export interface DescribedColumn {
  readonly field: SchemaField;
  readonly vector: Vector;
}

const STANDARD_TYPES: Record<string, string> = {
  boolean: 'boolean',
  string: 'string',
  duration: 'duration',
  timestamp: 'datetime',
  date: 'date',
  time: 'time',
  period: 'string',
  interval: 'object',
};

/** The JSON of table data, with the standard's words for the numbers that have no digits. */
export function tableStyle(): CellStyle {
  return jsonStyle(['INF', '-INF', 'NaN']);
}

/** The values of a column as they are in table data. */
export function jsonValues(vector: Vector): unknown[] {
  const output = new ByteWriter();
  CellWriter.writeRow([jsonWriter(new ListVector(Int32Array.of(0, vector.length), vector), tableStyle())], output, 0);
  return parseJson(output.take()) as unknown[];
}

/** Describes a column in standard terms, with our own key for what those lack. */
export function describeField(name: string, column: Vector): DescribedColumn {
  const vector = column instanceof TemporalVector && !inCalendar(column) ? column.storage : column;
  const plain = vector instanceof CategoricalVector ? vector.categories : vector;
  const standard = standardType(plain);
  const listed =
    vector instanceof CategoricalVector && plain.length > 0 && (plain.dtype.tag === 'string' || isSafeIntegers(plain));
  const categories = listed ? jsonValues(plain) : undefined;
  const field = {
    name,
    ...standard,
    ...(categories && {
      categories,
      categoriesOrdered: (vector as CategoricalVector).ordered,
      constraints: { enum: categories },
    }),
    spanframe: extrasOf(column),
  };
  // Version 1 of the standard has times in UTC only, and no version has the offsets with seconds that zones once had.
  return { field, vector: vector instanceof TimestampVector && vector.tz !== null ? vector.tzConvert('UTC') : vector };
}

/** A column without rows as an Arrow stream in base 64, which records any dtype, categories included. */
export function sampleText(vector: Vector): string {
  return toBase64(
    writeIpc(DataFrame.fromColumns(['sample'], [vector.sliceRows(0, 0)]), { format: 'stream', index: false }),
  );
}

function isSafeIntegers(vector: Vector): boolean {
  return isIntegerDtype(vector) && jsonValues(vector).every((value) => typeof value === 'number');
}

/** The standard spells years in four digits. A column that goes beyond them is written as its ticks. */
function inCalendar(times: TemporalVector): boolean {
  if (times.dtype.tag === 'duration' || times.dtype.tag === 'time' || times.nullCount === times.length) return true;
  const ends = times.gather(Int32Array.of(times.storage.argmin(), times.storage.argmax()));
  return jsonValues(ends).every((text) => /^(?!0000)\d{4}(?!\d)/.test(text as string));
}

function standardType(vector: Vector): { type: string; format?: string; tz?: string } {
  if (isIntegerDtype(vector)) return { type: 'integer' };
  if (isFloatDtype(vector)) return { type: 'number' };
  if (vector instanceof TimestampVector && vector.tz !== null) return { type: 'datetime', tz: vector.tz };
  if (Object.hasOwn(STANDARD_TYPES, vector.dtype.tag)) return { type: STANDARD_TYPES[vector.dtype.tag] };
  if (vector instanceof CategoricalVector) return standardType(vector.categories);
  if (vector instanceof ListVector) return { type: 'array' };
  if (vector instanceof StructVector) return { type: 'object' };
  if (!(vector instanceof BytesVector)) return standardType(storageFromArrow(vector.toArrowData()));
  if (vector.dtype.name.includes('binary')) return { type: 'string', format: 'binary' };
  return { type: vector.dtype.name.startsWith('decimal') ? 'number' : 'object' };
}

function extrasOf(vector: Vector): FieldExtras {
  const plain = vector instanceof CategoricalVector ? vector.categories : vector;
  const builtIn = isIntegerDtype(plain) || isFloatDtype(plain) || Object.hasOwn(STANDARD_TYPES, plain.dtype.tag);
  const dtype = vector.dtype.name;
  if (!builtIn || !findDtype(plain.dtype.name)?.equals(plain.dtype)) return { dtype, arrow: sampleText(vector) };
  if (!(vector instanceof CategoricalVector)) return { dtype };
  return { dtype, categories: { dtype: plain.dtype.name, values: jsonValues(plain), ordered: vector.ordered } };
}

import type { DataFrame, Series } from '@spanframe/frame';
import { checkOptions, showValue } from '@spanframe/kernels';
import { isFloatDtype, isIntegerDtype, StringVector, type Vector } from '@spanframe/vectors';
import type { Content } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import type { RawColumn } from '../json/record-reader.ts';
import { STRING } from '../json/scanner.ts';
import { levelKeys, outputColumns } from '../output/text-columns.ts';
import { toFrame } from '../output/to-frame.ts';
import { lostRows } from '../text/text-column.ts';
import { checkTableSchema, keyNames } from './check-schema.ts';
import { checkConstraints, showCell } from './constraints.ts';
import { jsonValues } from './describe-field.ts';
import { type DescribedCsvOptions, describedCells, labelsOf } from './described-csv.ts';
import { FieldReader, rawColumnOf } from './field-reader.ts';
import { checkKeys, type NamedColumns } from './keys.ts';
import { matchFields } from './match-fields.ts';
import type { TableSchema, Violation } from './types.ts';

/** The options of {@link validate}. */
export interface ValidateOptions
  extends Pick<DescribedCsvOptions, 'dialect' | 'encoding' | 'escapeFormulas' | 'limits'> {
  /** The tables that foreign keys refer to, by resource name. */
  resources?: Readonly<Record<string, DataFrame>>;
}

/** What {@link validate} found. */
export interface ValidationReport {
  /** Whether there is no violation. */
  readonly valid: boolean;
  /** Every violation, in the order of the rows. */
  readonly errors: readonly Violation[];
}

/** Data that is yet to be checked against a schema. */
export interface Unchecked {
  readonly labels: readonly string[];
  /** A column of kinds 0 is that of a frame, and has a dtype already. */
  readonly columns: readonly RawColumn[];
  readonly source: 'csv' | 'json';
  readonly lines?: readonly number[];
  readonly faults?: readonly Violation[];
}

/** The cast values of a table, and what is wrong with it apart from its keys. */
export interface Checked {
  readonly columns: NamedColumns;
  /** Checks the keys too, given the tables that they refer to. */
  report(tableOf: (resource: string) => NamedColumns | undefined): ValidationReport;
}

const TAGS: Record<string, string> = {
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  datetime: 'timestamp',
  duration: 'duration',
};

/**
 * Checks a frame, or the content of a CSV file, against a Frictionless Table Schema of version 1 or 2: the header,
 * types, formats, constraints, categories and keys. It reports every violation, with its row, field and reason.
 *
 * @throws {ParseError} if the schema itself is unsound.
 */
export function validate(
  data: DataFrame | Series | Content,
  schema: TableSchema,
  options?: ValidateOptions,
): ValidationReport {
  const { resources = {}, ...reading } = checkOptions('validate', options, [
    'dialect',
    'encoding',
    'escapeFormulas',
    'limits',
    'resources',
  ]);
  return within('validate', () => {
    const budget = new Budget(reading.limits);
    checkTableSchema(schema);
    const isFrame = typeof data === 'object' && data !== null && 'index' in data;
    const table = isFrame ? frameCells(toFrame(data), schema) : csvCells(data, { ...reading, schema }, budget);
    return checkTable(table, schema, budget).report((name) => {
      const frame = Object.hasOwn(resources, name) ? toFrame(resources[name]) : undefined;
      return frame && new Map(outputColumns(frame, levelKeys(frame)).map(({ name, vector }) => [name, vector]));
    });
  });
}

/** The cells of CSV, for {@link checkTable}. */
export function csvCells(content: Content, options: DescribedCsvOptions, budget: Budget): Unchecked {
  const cells = describedCells(content, options, budget);
  const columns = cells.columns.map((values) => ({ values, kinds: STRING }));
  return {
    labels: labelsOf(cells, options.schema),
    columns,
    source: 'csv',
    lines: cells.lines,
    faults: [...cells.blank, ...cells.uneven],
  };
}

/** Casts and checks every field. */
export function checkTable(
  { labels, columns: raws, source, lines, faults = [] }: Unchecked,
  schema: TableSchema,
  budget: Budget,
): Checked {
  const { places, faults: errors } = matchFields(labels, schema);
  const columns = new Map<string, Vector>();
  for (const [at, field] of schema.fields.entries()) {
    if (places[at] < 0) continue;
    within(`field ${showValue(field.name)}`, () => {
      const reader = new FieldReader(field, schema, source, budget);
      const [cells, values] = castColumn(raws[places[at]], reader);
      const report = (code: string, row: number, reason: string) =>
        errors.push({ code, row, field: field.name, reason });
      for (const row of lostRows(cells, values))
        report('type', row, `${showCell(cells, row)} is not of type ${reader.typeName}.`);
      if (field.constraints?.required || keyNames(schema.primaryKey).includes(field.name)) {
        for (const row of cells.isna().bits.positions()) report('required', row, 'A value is required.');
      }
      for (const error of checkConstraints(values, reader, budget)) errors.push(error);
      if (!columns.has(field.name)) columns.set(field.name, values);
    });
  }
  return {
    columns,
    report(tableOf) {
      const located = [...errors, ...checkKeys(columns, schema, tableOf)].map((error) =>
        lines && error.row !== null ? { ...error, line: lines[error.row] } : error,
      );
      const all = [...faults, ...located].sort((a, b) => (a.row ?? -1) - (b.row ?? -1));
      return { valid: all.length === 0, errors: all };
    },
  };
}

/** The columns of a frame, after its index if the schema names that, for {@link checkTable}. */
export function frameCells(frame: DataFrame, { fields }: TableSchema): Unchecked {
  const keys = levelKeys(frame);
  const columns = outputColumns(frame, keys.some((key) => fields.some(({ name }) => name === key)) ? keys : []);
  return {
    labels: columns.map(({ name }) => name),
    columns: columns.map(({ vector }) => ({ values: vector.decoded(), kinds: 0 })),
    source: 'json',
  };
}

/** The cells that are not missing, and their cast values. */
function castColumn(raw: RawColumn, reader: FieldReader): [cells: Vector, values: Vector] {
  const { values, kinds } = raw;
  const { type = 'any', spanframe } = reader.field;
  const isInteger = isIntegerDtype(values) && (type === 'integer' || type === 'number');
  const typed =
    type === 'any' ||
    isInteger ||
    (type === 'number' && isFloatDtype(values)) ||
    TAGS[type] === values.dtype.tag ||
    spanframe?.dtype === values.dtype.name;
  if (kinds === 0 && typed && !(values instanceof StringVector)) return [values, values];
  const cells = reader.blank(
    values instanceof StringVector ? { values, kinds: kinds || STRING } : rawColumnOf(jsonValues(values)),
  );
  // A number or a boolean is not a string, though it can be spelled as one.
  const wrongKind = type === 'string' && spanframe === undefined && !(values instanceof StringVector);
  return wrongKind
    ? [values, cells.values.gather(new Int32Array(values.length).fill(-1))]
    : [cells.values, reader.cast(cells)];
}

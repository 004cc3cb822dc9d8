import type { DataFrame } from '@spanframe/frame';
import { checkOptions, isPlainObject, ParseError, showValue } from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';
import { unguard, unguardColumn } from '../csv/formulas.ts';
import type { Content } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { Budget, type Limits } from '../input/limits.ts';
import { conform } from '../input/read-options.ts';
import { STRING } from '../json/scanner.ts';
import { toUtf8 } from '../text/encoding.ts';
import { inferColumn } from '../text/infer-column.ts';
import { WordList } from '../text/text-column.ts';
import { checkTableSchema } from './check-schema.ts';
import { FieldReader } from './field-reader.ts';
import { matchFields } from './match-fields.ts';
import { type Cells, readCells } from './read-cells.ts';
import { frameWithLevels } from './schema-frame.ts';
import type { TableDialect, TableSchema } from './types.ts';

/** The options for CSV that Frictionless descriptors describe. */
export interface DescribedCsvOptions {
  /** The Table Schema that gives the columns their types. */
  schema?: TableSchema;
  /** The Table Dialect that says how the text is laid out. */
  dialect?: TableDialect;
  /** The only columns to return, in this order. */
  columns?: readonly string[];
  /** The encoding of bytes. */
  encoding?: string;
  /** Pass `false` to keep the apostrophe that `writeCsv` puts before text such as `=1+1`. */
  escapeFormulas?: boolean;
  /** Changes to the limits on the input. */
  limits?: Partial<Limits>;
}

/** Whether the options of `readCsv` hold a Frictionless descriptor. */
export function isDescribed(options: unknown): options is DescribedCsvOptions {
  if (!isPlainObject(options)) return false;
  return options.dialect !== undefined || (isPlainObject(options.schema) && Array.isArray(options.schema.fields));
}

/** The cells of described CSV, as they were before `writeCsv` guarded them. */
export function describedCells(content: Content, options: DescribedCsvOptions, budget: Budget): Cells {
  const { schema, dialect, encoding, escapeFormulas = true } = options;
  const cells = readCells(toUtf8(content, encoding), dialect, schema?.fields.length ?? 0, budget);
  return escapeFormulas
    ? { ...cells, labels: cells.labels?.map(unguard) ?? null, columns: cells.columns.map(unguardColumn) }
    : cells;
}

/** The header of described CSV. `writeCsv` leaves the name of an unnamed index empty, where a schema cannot. */
export function labelsOf({ labels, columns }: Cells, schema: TableSchema | undefined): readonly string[] {
  const unnamed = (at: number) => (schema?.spanframe?.index?.[at]?.name === null ? schema.fields[at].name : '');
  return (
    labels?.map((label, at) => label || unnamed(at)) ?? columns.map((_, at) => schema?.fields[at].name ?? String(at))
  );
}

/** What `readCsv` does when it is given a Table Schema or a Table Dialect. */
export function readDescribedCsv(content: Content, given: DescribedCsvOptions): DataFrame {
  const options = checkOptions('readCsv', given, [
    'schema',
    'dialect',
    'columns',
    'encoding',
    'escapeFormulas',
    'limits',
  ]);
  return within('readCsv', () => {
    const budget = new Budget(options.limits);
    const schema = checkTableSchema(options.schema ?? { fields: [], fieldsMatch: 'subset' });
    const cells = describedCells(content, options, budget);
    const labels = labelsOf(cells, options.schema);
    const { places, faults } = matchFields(labels, schema);
    const [fault] = [...faults, ...cells.uneven];
    if (fault)
      throw new ParseError(
        `${fault.line ? `line ${fault.line}: ` : ''}${fault.reason} Use validate to list every fault.`,
      );

    const columns = cells.columns.map((text, at): [string, Vector] => {
      const field = schema.fields[places.indexOf(at)];
      const read = () =>
        field
          ? new FieldReader(field, schema, 'csv', budget).read({ values: text, kinds: STRING })
          : inferColumn(new WordList(['']).blank(text), { seen: {} });
      return [labels[at], within(`field ${showValue(labels[at])}`, read)];
    });
    return conform(frameWithLevels(columns, cells.lines.length, schema.spanframe?.index ?? [], schema.spanframe), {
      columns: options.columns,
    });
  });
}

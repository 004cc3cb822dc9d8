import { showValue } from '@spanframe/kernels';
import { missingVector, stringDtype, type Vector } from '@spanframe/vectors';
import { within } from '../input/context.ts';
import type { Budget } from '../input/limits.ts';
import { inferJson } from '../json/infer-json.ts';
import { readJsonValue } from '../json/json-value.ts';
import { type RawColumn, type RawColumns, type RecordReader, readRows } from '../json/record-reader.ts';
import type { JsonScanner } from '../json/scanner.ts';
import { OPEN_BRACKET } from '../text/ascii.ts';
import { INTEGERS } from '../text/column-sink.ts';
import { FieldReader } from './field-reader.ts';
import type { TableSchema } from './types.ts';

/** The typed columns of table data, with their names. */
export interface TableColumns {
  readonly columns: readonly (readonly [name: string, values: Vector])[];
  readonly length: number;
}

/** Reads the rows that come next as `schema` says. Keys that it does not list are kept, after its fields. */
export function tableColumns(scanner: JsonScanner, schema: TableSchema): TableColumns {
  const { budget } = scanner;
  budget.check('maxColumns', schema.fields.length, 'the number of fields');
  const readers = schema.fields.map((field) => new FieldReader(field, schema, 'json', budget));
  const modes = new Map(readers.map(({ field, sinkMode }) => [field.name, sinkMode]));
  const rows = readData(scanner, [...modes.keys()], (name) => modes.get(name) ?? INTEGERS);
  const listed = readers.map((reader) => {
    const { name } = reader.field;
    return [name, within(`field ${showValue(name)}`, () => reader.read(rawColumn(rows, name, budget)))] as const;
  });
  const others = [...rows.columns].filter(([name]) => !modes.has(name));
  return {
    columns: [...listed, ...others.map(([name, raw]) => [name, inferJson(raw, budget)] as const)],
    length: rows.length,
  };
}

/** The values under a key, which may be in no row. */
export function rawColumn({ columns, length }: RawColumns, name: string, budget: Budget): RawColumn {
  const column = columns.get(name);
  if (column) return column;
  budget.spend('maxImpliedCells', length, 'the number of keys that records leave out');
  return { values: missingVector(stringDtype, length), kinds: 0 };
}

/** Reads an array of records; or of arrays, the first of which may be the names of the fields. */
export function readData(scanner: JsonScanner, names: readonly string[], modeOf: (name: string) => number): RawColumns {
  const walk = (reader: RecordReader) => {
    let keys: readonly string[] | undefined;
    scanner.items(() => {
      if (scanner.peek() !== OPEN_BRACKET) return reader.record();
      const start = scanner.at;
      const first = keys ? [] : (readJsonValue(scanner) as unknown[]);
      const isHeader =
        !keys &&
        first.every((cell) => typeof cell === 'string') &&
        (names.length === 0 || first.some((cell) => names.includes(cell as string)));
      keys ??= isHeader ? (first as string[]) : names;
      if (isHeader) return undefined;
      scanner.at = start;
      return readArrayRow(scanner, reader, keys);
    });
  };
  return readRows(scanner, walk, modeOf);
}

function readArrayRow(scanner: JsonScanner, reader: RecordReader, keys: readonly string[]): void {
  let cells = 0;
  scanner.items(() => {
    if (cells === keys.length || keys.indexOf(keys[cells]) < cells)
      throw scanner.unexpected('one value for each distinct field');
    reader.cell(keys[cells++]);
  });
  reader.endRow(cells);
}

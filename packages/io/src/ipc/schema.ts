import { ParseError, showValue, UnsupportedError } from '@spanframe/kernels';
import { DataType, Dictionary, Field, Int } from 'apache-arrow';
import { within } from '../input/context.ts';
import type { Budget } from '../input/limits.ts';
import { readIntType, readType, typeFields } from './arrow-types.ts';
import type { FlatTable } from './flatbuffer-reader.ts';
import { type Fields, scalar } from './flatbuffer-writer.ts';

/** The fields and metadata of an Arrow table. Unlike the library's class, it lets fields share a name. */
export interface TableFields {
  readonly fields: readonly Field[];
  readonly metadata: ReadonlyMap<string, string>;
}

/** A schema as it was read. */
export interface IpcSchema extends TableFields {
  /** The type of the values of each dictionary, by its id in the file. */
  readonly valueTypes: ReadonlyMap<number, DataType>;
  /** The id in the file of each dictionary type. The types have fresh ids, which clash with no other file's. */
  readonly dictionaryIds: ReadonlyMap<DataType, number>;
}

/** Reads the `Schema` table of a message or a footer. */
export function readSchema(table: FlatTable, budget: Budget): IpcSchema {
  if (table.integer(0, 2) !== 0) throw new UnsupportedError('big-endian Arrow data is not supported.');
  const valueTypes = new Map<number, DataType>();
  const dictionaryIds = new Map<DataType, number>();

  const encoded = (values: DataType, encoding: FlatTable) => {
    const [id, indices] = [encoding.integer(0, 8), encoding.table(1)];
    if (String(valueTypes.get(id) ?? values) !== String(values)) {
      throw new ParseError(`the schema gives dictionary ${id} two different types.`);
    }
    valueTypes.set(id, values);
    const type = new Dictionary(
      values,
      (indices ? readIntType(indices) : new Int(true, 32)) as never,
      null,
      encoding.flag(2),
    );
    dictionaryIds.set(type, id);
    return type;
  };
  const readField = (field: FlatTable, depth: number): Field => {
    budget.check('maxDepth', depth, 'the nesting of its type');
    const children = field.tables(5).map((child) => readField(child, depth + 1));
    const [type, encoding] = [readType(field.integer(2, 1), field.table(3), children), field.table(4)];
    return new Field(field.text(0), encoding ? encoded(type, encoding) : type, field.flag(1), readPairs(field, 6));
  };

  const columns = table.tables(1);
  budget.check('maxColumns', columns.length, 'the number of columns');
  const fields = columns.map((field) => within(`column ${showValue(field.text(0))}`, () => readField(field, 1)));
  return { fields, metadata: readPairs(table, 2), valueTypes, dictionaryIds };
}

/** The `Schema` table. Dictionaries are numbered as they are met, each after those inside its values. */
export function schemaFields({ fields, metadata }: TableFields): Fields {
  let dictionaries = 0;
  const describe = (field: Field): Fields => {
    const { type } = field;
    const values: DataType = DataType.isDictionary(type) ? type.dictionary : type;
    const children = (values.children ?? []).map(describe);
    const encoding = DataType.isDictionary(type)
      ? { fields: [scalar(8, dictionaries++), { fields: typeFields(type.indices) }, scalar(1, type.isOrdered)] }
      : null;
    return [
      field.name,
      scalar(1, field.nullable),
      scalar(1, values.typeId),
      { fields: typeFields(values) },
      encoding,
      { tables: children },
      { tables: [...field.metadata] },
    ];
  };
  return [scalar(2, 0), { tables: fields.map(describe) }, { tables: [...metadata] }];
}

function readPairs(table: FlatTable, field: number): Map<string, string> {
  return new Map(table.tables(field).map((pair) => [pair.text(0), pair.text(1)]));
}

import { type Data, DataType, Field, makeData, Null } from 'apache-arrow';
import { toArrowColumn } from '../arrow/to-arrow.ts';
import { toJsonValue } from '../core/print-vector.ts';
import type { Vector } from '../core/vector.ts';

/** A child column as Arrow data, under the name, nullability and metadata of the field that it came with. */
export function exportChild(vector: Vector, original: Field): { field: Field; data: Data } {
  const { field, data: exported } = toArrowColumn(vector, original.name);
  const data = DataType.isNull(original.type) ? makeData({ type: new Null(), length: vector.length }) : exported;
  const metadata = new Map([...original.metadata, ...field.metadata]);
  return { field: new Field(original.name, data.type, original.nullable, metadata), data };
}

/** Each nested value as exact JSON, which it prints as and is hashed by. */
export function nestedText(vector: Vector): (string | null)[] {
  return vector.toArray({ bigint: true }).map((value) => (value === null ? null : JSON.stringify(toJsonValue(value))));
}

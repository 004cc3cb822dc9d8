import { DtypeError, showValue } from '@spanframe/kernels';
import { fromArrow } from '@spanframe/vectors';
import {
  Vector as ArrowVector,
  BufferType,
  type Data,
  makeData,
  RecordBatch,
  Schema,
  Struct,
  Table,
} from 'apache-arrow';
import type { DataFrame } from '../frame/data-frame.ts';
import { frameFromColumns } from './from-columns.ts';
import { frameToColumns } from './to-columns.ts';

/** A frame as an `apache-arrow` table over the same memory, with the metadata that restores its index. */
export function frameToTable(frame: DataFrame): Table {
  const { fields, data, metadata, length } = frameToColumns(frame);
  const schema = new Schema([...fields], new Map(metadata));
  const children = data.map((column, at) => (at === 0 ? column : apartFrom(data[at - 1], column)));
  const rows = makeData({ type: new Struct(schema.fields), length, nullCount: 0, children });
  return new Table(schema, [new RecordBatch(schema, rows)]);
}

/** The frame of a table or record batch from any copy of `apache-arrow`. One chunk is not copied. */
export function frameFromTable(table: Table | RecordBatch): DataFrame {
  if (!Array.isArray(table?.schema?.fields)) {
    throw new DtypeError(`DataFrame.fromArrow: ${showValue(table)} is not an Arrow table or record batch.`);
  }
  const { fields, metadata } = table.schema;
  const batches = 'batches' in table ? table.batches : [table];
  const vectors = fields.map((field, at) => {
    // By position and from the data: the library merges fields that share a name.
    const chunks = batches.map((batch) => batch.data.children[at]);
    return fromArrow(chunks.length > 0 ? new ArrowVector(chunks) : makeData({ type: field.type }), field);
  });
  return frameFromColumns({ names: fields.map(({ name }) => name), vectors, metadata, length: table.numRows });
}

/** The library's IPC writer merges neighbouring buffers that overlap, which corrupts the file: such a one is copied. */
function apartFrom(previous: Data, data: Data): Data {
  if (previous.children.length > 0) return apartFrom(previous.children[previous.children.length - 1], data);
  const place = data.nullCount > 0 ? BufferType.VALIDITY : data.valueOffsets ? BufferType.OFFSET : BufferType.DATA;
  const { type, offset, length, nullCount, buffers, children } = data;
  const [last, first]: (Uint8Array | undefined)[] = [previous.values, buffers[place]];
  if (!first && children.length > 0) {
    return data.clone(type, offset, length, nullCount, buffers, [
      apartFrom(previous, children[0]),
      ...children.slice(1),
    ]);
  }
  if (!first || last?.buffer !== first.buffer) return data;
  const apart =
    first.byteOffset >= last.byteOffset + last.byteLength || last.byteOffset >= first.byteOffset + first.byteLength;
  return apart ? data : data.clone(type, offset, length, nullCount, Object.assign(buffers, { [place]: first.slice() }));
}

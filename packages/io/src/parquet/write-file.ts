import { DataFrame, frameToColumns } from '@spanframe/frame';
import { showValue, utf8 } from '@spanframe/kernels';
import { CategoricalVector, fromArrow } from '@spanframe/vectors';
import type { RowGroup } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { within } from '../input/context.ts';
import { MessageKind, writeMessage } from '../ipc/message.ts';
import { schemaFields } from '../ipc/schema.ts';
import { sampleText } from '../table-schema/describe-field.ts';
import { toBase64 } from '../text/base64.ts';
import type { WriteParquetOptions } from './index.ts';
import { ARROW_SCHEMA_KEY, CATEGORIES_KEY } from './metadata-keys.ts';
import { keepsCategories, shred } from './shred.ts';
import { writeChunk } from './write-chunk.ts';

/** The bytes of a Parquet file. */
export function encodeParquet(
  frame: DataFrame,
  { compression, rowGroupSize, index }: Required<WriteParquetOptions>,
): Uint8Array {
  const { fields: given, data, metadata, length } = frameToColumns(frame, { index: index ? 'range' : 'none' });
  const pairs = new Map(metadata);
  const columns = given.map((field, at) => {
    const vector = fromArrow(data[at], field);
    if (!(vector instanceof CategoricalVector)) return { field, vector };
    const kept = keepsCategories(vector);
    if (!kept || length === 0) pairs.set(CATEGORIES_KEY + field.name, sampleText(vector));
    if (kept) return { field, vector };
    const plain = frameToColumns(DataFrame.fromColumns([field.name], [vector.decoded()]));
    return { field: plain.fields[0], vector: fromArrow(plain.data[0], plain.fields[0]) };
  });
  const fields = columns.map(({ field }) => field);
  pairs.set(ARROW_SCHEMA_KEY, toBase64(writeMessage(MessageKind.schema, schemaFields({ fields, metadata }))));

  const shredRows = (start: number, end: number) =>
    columns.map(({ field: { name }, vector }) =>
      within(`column ${showValue(name)}`, () => shred(name, vector.sliceRows(start, end))),
    );
  const schema = [
    { name: 'schema', num_children: columns.length },
    ...shredRows(0, 0).flatMap(({ elements }) => elements),
  ];
  const file = new ByteWriter();
  file.appendBytes(utf8('PAR1'));
  const groups: RowGroup[] = [];
  for (let start = 0; start < length; start += rowGroupSize) {
    const end = Math.min(start + rowGroupSize, length);
    const chunks = shredRows(start, end).flatMap(({ leaves }) =>
      leaves.map((leaf) => writeChunk(file, leaf, compression ? 'SNAPPY' : 'UNCOMPRESSED')),
    );
    const size = chunks.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n);
    groups.push({ columns: chunks, num_rows: BigInt(end - start), total_byte_size: size });
  }
  writeMetadata(file, {
    version: 2,
    created_by: 'spanframe',
    schema,
    num_rows: BigInt(length),
    row_groups: groups,
    key_value_metadata: [...pairs].map(([key, value]) => ({ key, value })),
    metadata_length: 0,
  });
  file.appendBytes(utf8('PAR1'));
  return file.getBytes().slice();
}

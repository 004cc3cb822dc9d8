import type { DataFrame, Series } from '@spanframe/frame';
import { checkChoice, checkInteger, checkOptions } from '@spanframe/kernels';
import { type Bytes, toBytes } from '../input/bytes.ts';
import { withinAsync } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import { type ColumnTypes, conform, type FrameOf, READER_OPTIONS, type ReaderOptions } from '../input/read-options.ts';
import { toFrame } from '../output/to-frame.ts';

/** The options of {@link writeParquet}. */
export interface WriteParquetOptions {
  /** The default is `'snappy'`. */
  compression?: 'snappy' | null;
  /** The number of rows in each row group. The default is 2^20. */
  rowGroupSize?: number;
  /** Pass `false` to leave the index out. */
  index?: boolean;
}

/**
 * Reads a Parquet file. The Arrow schema and pandas' metadata in it restore the dtypes and the index.
 * The Parquet code is loaded on the first call.
 *
 * @throws {ParseError} if the content is cut short or damaged.
 */
export async function readParquet<const C extends ColumnTypes = ColumnTypes>(
  content: Bytes,
  options?: ReaderOptions<C>,
): Promise<FrameOf<C>> {
  const checked = checkOptions('readParquet', options, READER_OPTIONS);
  const { decodeParquet } = await import('./read-file.ts');
  return withinAsync('readParquet', async () =>
    conform(await decodeParquet(toBytes(content), checked.columns, new Budget(checked.limits)), checked),
  );
}

/** Writes a Parquet file, with the Arrow schema and the metadata from which pandas and `readParquet` restore it. */
export async function writeParquet(data: DataFrame | Series, options?: WriteParquetOptions): Promise<Uint8Array> {
  const {
    compression = 'snappy',
    rowGroupSize = 2 ** 20,
    index = true,
  } = checkOptions('writeParquet', options, ['compression', 'rowGroupSize', 'index']);
  checkChoice('writeParquet', 'compression', compression, ['snappy', null]);
  checkInteger('writeParquet', 'rowGroupSize', rowGroupSize, 1);
  const { encodeParquet } = await import('./write-file.ts');
  return withinAsync('writeParquet', async () => encodeParquet(toFrame(data), { compression, rowGroupSize, index }));
}

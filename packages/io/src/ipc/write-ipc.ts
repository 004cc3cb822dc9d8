import { type DataFrame, frameToColumns, type Series } from '@spanframe/frame';
import { checkChoice, checkOptions } from '@spanframe/kernels';
import { concatBytes } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { toFrame } from '../output/to-frame.ts';
import { IpcEncoder, type IpcEncoding } from './encoder.ts';

/** The options of {@link writeIpc}. */
export interface WriteIpcOptions {
  /** A `'file'` is Feather, with a footer for random access. A `'stream'` can be read as it arrives. */
  format?: 'file' | 'stream';
  /** `'lz4'` compresses each buffer. The default is none. */
  compression?: 'lz4' | null;
  /** Pass `false` to leave the index out. */
  index?: boolean;
}

/** Writes an Arrow IPC file or stream, with the metadata from which pandas and `readIpc` restore the index. */
export function writeIpc(data: DataFrame | Series, options?: WriteIpcOptions): Uint8Array {
  return concatBytes(ipcParts(data, options));
}

/** The output of {@link writeIpc} in parts, which share the memory of the columns. */
export function ipcParts(data: DataFrame | Series, options?: WriteIpcOptions): Uint8Array[] {
  const { index, ...encoding } = resolveIpcOptions('writeIpc', options, 'file');
  return within('writeIpc', () => {
    const columns = frameToColumns(toFrame(data), { index: index === false ? 'none' : 'range' });
    const encoder = new IpcEncoder(columns, encoding);
    return [...encoder.batch(columns), ...encoder.finish()];
  });
}

/** Checks the options of an Arrow writer, and fills in the defaults. */
export function resolveIpcOptions(
  operation: string,
  options: WriteIpcOptions | undefined,
  defaultFormat: IpcEncoding['format'],
): IpcEncoding & { index?: boolean } {
  const {
    format = defaultFormat,
    compression = null,
    index,
  } = checkOptions(operation, options, ['format', 'compression', 'index']);
  return {
    format: checkChoice(operation, 'format', format, ['file', 'stream']),
    compression: checkChoice(operation, 'compression', compression, ['lz4', null]),
    index,
  };
}

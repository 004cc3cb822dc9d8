import { type ArrowColumns, DataFrame, frameToColumns, indexOfLevels } from '@spanframe/frame';
import { checkOptions, DtypeError, showValue } from '@spanframe/kernels';
import { representAll, type Vector } from '@spanframe/vectors';
import { csvParts, WRITE_CSV_OPTIONS, type WriteCsvOptions } from '../csv/write-csv.ts';
import { placed } from '../input/context.ts';
import { IpcEncoder } from '../ipc/encoder.ts';
import { resolveIpcOptions, type WriteIpcOptions } from '../ipc/write-ipc.ts';
import { jsonParts, type WriteJsonOptions } from '../json/write-json.ts';
import { writesIndex } from '../output/text-columns.ts';
import { toFrame } from '../output/to-frame.ts';

/** The frames that a batch writer takes, one after another. */
export type Frames = AsyncIterable<DataFrame> | Iterable<DataFrame>;

/**
 * The bytes of one CSV file with the rows of all the frames. A frame is asked for only when the bytes before it have
 * been taken, so `pipeline` or `toReadableStream` gives backpressure. The first frame decides whether the index is written.
 */
export function writeCsvBatches(frames: Frames, options?: WriteCsvOptions): AsyncGenerator<Uint8Array> {
  const checked = checkOptions('writeCsvBatches', options, WRITE_CSV_OPTIONS);
  return writeEach('writeCsvBatches', frames, (frame, first) => {
    const index = writesIndex(first ?? frame, checked.index);
    return copies(csvParts(frame, first ? { ...checked, index, header: false, bom: false } : checked));
  });
}

/** The bytes of JSON Lines with the rows of all the frames, as {@link writeCsvBatches} gives those of CSV. */
export function writeJsonBatches(
  frames: Frames,
  options?: Omit<WriteJsonOptions, 'lines'>,
): AsyncGenerator<Uint8Array> {
  const { index } = checkOptions('writeJsonBatches', options, ['index']);
  return writeEach('writeJsonBatches', frames, (frame, first) =>
    copies(jsonParts(frame, { lines: true, index: writesIndex(first ?? frame, index) })),
  );
}

/** The bytes of an Arrow stream (or file) with a record batch for each frame. Later frames must fit the first one's dtypes. */
export function writeIpcBatches(frames: Frames, options?: WriteIpcOptions): AsyncGenerator<Uint8Array> {
  const { index, ...encoding } = resolveIpcOptions('writeIpcBatches', options, 'stream');
  let encoder: IpcEncoder | undefined;
  let earlier: ArrowColumns['fields'] | undefined;
  const write = (frame: DataFrame, first: DataFrame | undefined) => {
    const keepsIndex = writesIndex(first ?? frame, index);
    const columns = frameToColumns(first ? inDtypesOf(first, frame, keepsIndex) : frame, {
      index: keepsIndex ? 'fields' : 'none',
      partial: true,
      earlier,
    });
    earlier ??= columns.fields;
    const changed = columns.fields.find((field, at) => String(field) !== String(earlier?.[at]));
    if (changed)
      throw new DtypeError(
        `the Arrow type of ${showValue(changed.name)} changes to ${changed.type} after the first batch.`,
      );
    encoder ??= new IpcEncoder(columns, encoding);
    return encoder.batch(columns);
  };
  const finish = () => (encoder ?? new IpcEncoder(frameToColumns(new DataFrame({})), encoding)).finish();
  return writeEach('writeIpcBatches', frames, write, finish);
}

async function* writeEach(
  operation: string,
  frames: Frames,
  write: (frame: DataFrame, first: DataFrame | undefined) => Iterable<Uint8Array>,
  finish: () => Iterable<Uint8Array> = () => [],
): AsyncGenerator<Uint8Array> {
  let first: DataFrame | undefined;
  for await (const given of frames instanceof DataFrame ? [frames] : frames) {
    try {
      const frame = toFrame(given);
      if (first && JSON.stringify(frame.columns) !== JSON.stringify(first.columns)) {
        throw new DtypeError(
          `a batch has the columns ${showValue(frame.columns)}, but the first had ${showValue(first.columns)}.`,
        );
      }
      yield* write(frame, first);
      first ??= frame;
    } catch (error) {
      throw placed(operation, error);
    }
  }
  yield* finish();
}

/** The text writers use their buffer again, and a stream may hold on to a part. */
export function* copies(parts: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const part of parts) if (part.length > 0) yield part.slice();
}

function inDtypesOf(first: DataFrame, frame: DataFrame, keepsIndex: boolean): DataFrame {
  const convert = (vector: Vector, model: Vector | undefined, name: string | null) => {
    const bothCategories = vector.dtype.tag === 'category' && model?.dtype.tag === 'category';
    const converted = bothCategories ? vector : model && representAll(model.dtype, vector);
    if (converted) return converted;
    throw new DtypeError(
      `${showValue(name ?? 'the index')} is ${vector.dtype} in a batch, but was ${model?.dtype} in the first. Convert every batch with astype.`,
    );
  };
  const { levels, names } = frame.index;
  const index = keepsIndex
    ? indexOfLevels(
        levels.map((level, at) => convert(level, first.index.levels[at], names[at])),
        first.index.names,
      )
    : frame.index;
  return DataFrame.fromColumns(
    frame.columns,
    frame.vectors.map((vector, at) => convert(vector, first.vectors[at], frame.columns[at])),
    index,
  );
}

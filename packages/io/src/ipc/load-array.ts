import { type ArrayClass, Bitmap, ParseError } from '@spanframe/kernels';
import { type Vector as ArrowVector, Data, DataType, type FixedSizeList, type Union, UnionMode } from 'apache-arrow';
import type { Budget } from '../input/limits.ts';
import type { BatchBody } from './batch-body.ts';
import { checkIndices, checkOffsets, checkUnion, checkViews } from './check-buffers.ts';
import { fixedStorage, hasLargeOffsets, layoutOf, VIEW_BYTES } from './layout.ts';

/** What loading an array draws on. */
export interface ArraySource {
  readonly body: BatchBody;
  readonly budget: Budget;
  /** The values of a dictionary type, if they have been read. */
  dictionary(type: DataType): ArrowVector | undefined;
}

/** The next array of a batch, over the batch's memory. Nothing in the result points outside its buffers. */
export function loadArray(type: DataType, source: ArraySource): Data {
  const { body, budget } = source;
  const [length, declaredNulls] = body.node();
  const layout = layoutOf(type);
  if (layout === 'union') return loadUnion(type as Union, length, source);
  if (holdsNoBytes(type)) budget.spend('maxImpliedCells', length, 'the number of values that take no space');
  if (layout === 'null') return new Data(type, 0, length, length);

  const validity = loadValidity(body, length, declaredNulls);
  const make = (
    offsets?: unknown,
    values?: unknown,
    children?: Data[],
    dictionary?: ArrowVector,
    views?: Uint8Array[],
  ) => new Data(type, 0, length, declaredNulls, [offsets, values, validity] as never, children, dictionary, views);

  switch (layout) {
    case 'bits':
      return make(undefined, body.array(Uint8Array, Math.ceil(length / 8)));
    case 'bytes': {
      const [offsets, bytes] = [loadOffsets(type, length, body), body.bytes()];
      checkOffsets(offsets, bytes.length);
      return make(offsets, bytes);
    }
    case 'views': {
      const data = make(undefined, body.array(Uint8Array, VIEW_BYTES * length), [], undefined, body.viewBuffers());
      const stored = data.variadicBuffers.reduce((size, buffer) => size + buffer.length, 0);
      budget.spend('maxDecompressedBytes', Math.max(0, checkViews(data) - stored), 'the size of the repeated values');
      return data;
    }
    case 'list': {
      const [offsets, items] = [loadOffsets(type, length, body), loadArray(type.children[0].type, source)];
      checkOffsets(offsets, items.length);
      return make(offsets, undefined, [items]);
    }
    case 'fixedList':
      return make(undefined, undefined, loadChildren(type, length * (type as FixedSizeList).listSize, source));
    case 'struct':
      return make(undefined, undefined, loadChildren(type, length, source));
    default: {
      const [Storage, stride] = fixedStorage(type);
      const values = body.array(Storage, length * stride);
      if (!DataType.isDictionary(type)) return make(undefined, values);
      const data = make(undefined, values, [], source.dictionary(type));
      checkIndices(data, data.dictionary?.length ?? 0);
      return data;
    }
  }
}

function holdsNoBytes(type: DataType): boolean {
  const { byteWidth, listSize, children } = type as { byteWidth?: number; listSize?: number; children?: unknown[] };
  return DataType.isNull(type) || byteWidth === 0 || listSize === 0 || (DataType.isStruct(type) && !children?.length);
}

function loadValidity(body: BatchBody, length: number, nullCount: number): Uint8Array {
  if (nullCount === 0) return body.array(Uint8Array, 0);
  const bytes = body.array(Uint8Array, Math.ceil(length / 8));
  const counted = length - new Bitmap(bytes, 0, length).count;
  if (counted === nullCount) return bytes;
  throw new ParseError(`${nullCount} values are declared missing, but the validity bitmap has ${counted}.`);
}

function loadOffsets(type: DataType, length: number, body: BatchBody): Int32Array | BigInt64Array {
  const Offsets: ArrayClass<Int32Array | BigInt64Array> = hasLargeOffsets(type) ? BigInt64Array : Int32Array;
  // An empty array may leave its one offset out.
  return body.array(Offsets, length + 1, length === 0 ? new Offsets(1) : undefined);
}

function loadChildren(type: DataType, length: number, source: ArraySource): Data[] {
  return type.children.map((field) => {
    const child = loadArray(field.type, source);
    if (child.length < length) throw new ParseError(`a child array has ${child.length} values, but needs ${length}.`);
    return child.length === length ? child : child.slice(0, length);
  });
}

function loadUnion(type: Union, length: number, source: ArraySource): Data {
  const dense = type.mode === UnionMode.Dense;
  const members = source.body.array(Int8Array, length);
  const offsets = dense ? source.body.array(Int32Array, length) : undefined;
  const children = dense
    ? type.children.map((field) => loadArray(field.type, source))
    : loadChildren(type, length, source);
  const data = new Data(type, 0, length, 0, [offsets, undefined, undefined, members] as never, children);
  checkUnion(data);
  return data;
}

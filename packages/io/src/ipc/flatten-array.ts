import { Bitmap, classOf, type NumericArray, viewAs } from '@spanframe/kernels';
import { validityOfData } from '@spanframe/vectors';
import { type Data, DataType, type FixedSizeList, type Union, UnionMode } from 'apache-arrow';
import { fixedStorage, layoutOf, VIEW_BYTES } from './layout.ts';

/** What a record batch holds, in the order in which it is written. */
export interface FlatBatch {
  readonly nodes: [length: number, nullCount: number][];
  readonly buffers: Uint8Array[];
  readonly viewBufferCounts: [count: number][];
  /** The dictionary arrays that were met. */
  readonly encoded: Data[];
}

/** The nodes and buffers of some arrays, cut to their rows. Memory is shared wherever the format allows. */
export function flattenArrays(arrays: readonly Data[]): FlatBatch {
  const batch: FlatBatch = { nodes: [], buffers: [], viewBufferCounts: [], encoded: [] };
  for (const data of arrays) flatten(data, batch);
  return batch;
}

function flatten(data: Data, batch: FlatBatch): void {
  const { type, length, children } = data;
  const layout = layoutOf(type);
  const add = (buffer: ArrayBufferView) => batch.buffers.push(viewAs(Uint8Array, buffer));
  const validity = layout === 'null' || layout === 'union' ? null : validityOfData(data);
  batch.nodes.push([length, layout === 'null' ? length : length - (validity?.count ?? length)]);
  if (layout !== 'null' && layout !== 'union') add(validity ? bytesOf(validity) : new Uint8Array(0));

  switch (layout) {
    case 'bits':
      add(bytesOf(new Bitmap(data.values, data.offset, length)));
      break;
    case 'fixed': {
      const values = data.values.subarray(0, length * fixedStorage(type)[1]);
      if (DataType.isDictionary(type)) batch.encoded.push(data);
      add(DataType.isDictionary(type) && validity ? zeroMissing(values, validity) : values);
      break;
    }
    case 'bytes':
    case 'list': {
      const [offsets, start, end] = offsetsFromZero(data);
      add(offsets);
      if (layout === 'bytes') add(data.values.subarray(start, end));
      else flatten(children[0].slice(start, end - start), batch);
      break;
    }
    case 'views':
      add(data.values.subarray(0, length * VIEW_BYTES));
      batch.viewBufferCounts.push([data.variadicBuffers.length]);
      for (const buffer of data.variadicBuffers) add(buffer);
      break;
    case 'fixedList':
      flatten(children[0].slice(0, length * (type as FixedSizeList).listSize), batch);
      break;
    case 'struct':
      for (const child of children) flatten(child.slice(0, length), batch);
      break;
    case 'union': {
      const dense = (type as Union).mode === UnionMode.Dense;
      add(data.typeIds.subarray(0, length));
      if (dense) add(data.valueOffsets.subarray(0, length));
      for (const child of children) flatten(dense ? child : child.slice(0, length), batch);
    }
  }
}

function bytesOf(bits: Bitmap): Uint8Array {
  return viewAs(Uint8Array, bits.words).subarray(0, Math.ceil(bits.length / 8));
}

// polars refuses an index that is out of range, even under a missing row.
function zeroMissing(indices: NumericArray, validity: Bitmap): NumericArray {
  const zeroed = new (classOf(indices))(indices.length);
  for (const row of validity.positions()) zeroed[row] = indices[row];
  return zeroed;
}

function offsetsFromZero({ valueOffsets, length, type }: Data): [offsets: ArrayBufferView, start: number, end: number] {
  if (length === 0) return [new type.OffsetArrayType(1), 0, 0];
  const offsets = valueOffsets.subarray(0, length + 1);
  const [first, last] = [offsets[0], offsets[length]];
  return [Number(first) === 0 ? offsets : offsets.map((offset: number) => offset - first), Number(first), Number(last)];
}

import { Vector as ArrowVector, type Data, type DataType, Field } from 'apache-arrow';
import type { Vector } from '../core/vector.ts';
import type { ArrowExtension } from '../dtype/dtype.ts';

const NAME_KEY = 'ARROW:extension:name';
const METADATA_KEY = 'ARROW:extension:metadata';

// An Arrow vector has no field to carry its extension type, so the type objects handed out here remember theirs.
const exported = /* @__PURE__ */ new WeakMap<DataType, ArrowExtension>();

/** The column as an `apache-arrow` vector over the same memory. */
export function toArrow(vector: Vector): ArrowVector {
  const data = vector.toArrowData();
  if (vector.dtype.extension) exported.set(data.type, vector.dtype.extension);
  return new ArrowVector([data]);
}

/** The column as Arrow data, with the field that names it and carries its extension type. */
export function toArrowColumn(vector: Vector, name: string): { field: Field; data: Data } {
  const [data] = toArrow(vector).data;
  const { extension } = vector.dtype;
  const metadata = new Map<string, string>();
  if (extension) metadata.set(NAME_KEY, extension.name).set(METADATA_KEY, extension.metadata);
  return { field: new Field(name, data.type, true, metadata), data };
}

/** The extension type of Arrow data, from its field or from having been exported here. */
export function extensionOf(type: DataType, field?: Field): ArrowExtension | null {
  const name = field?.metadata.get(NAME_KEY);
  return name === undefined
    ? (exported.get(type) ?? null)
    : { name, metadata: field?.metadata.get(METADATA_KEY) ?? '' };
}

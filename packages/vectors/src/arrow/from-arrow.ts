import { DtypeError, showValue, UnsupportedError } from '@spanframe/kernels';
import { type Vector as ArrowVector, type Data, type Field, makeData } from 'apache-arrow';
import { dictionaryFromArrow } from '../categorical/arrow.ts';
import type { Vector } from '../core/vector.ts';
import type { ArrowExtension } from '../dtype/dtype.ts';
import { dtypeFamilies } from '../dtype/registry.ts';
import { nestedFromArrow } from '../nested/from-arrow.ts';
import { UnknownExtensionVector } from '../nested/unknown-extension-vector.ts';
import { concatVectors } from '../select/concat.ts';
import { extensionOf } from './to-arrow.ts';

/** A column of `apache-arrow`, from any copy of that library. */
export type ArrowColumn = ArrowVector | Data;

/** Whether `value` is an Arrow vector or one chunk of it. `instanceof` would miss other copies of the library. */
export function isArrowColumn(value: unknown): value is ArrowColumn {
  return typeof (value as Partial<Data> | null)?.type?.typeId === 'number' && 'nullCount' in (value as object);
}

/**
 * Wraps an Arrow column without copying it. Several chunks are joined, and strings are brought to one layout.
 * Pass the column's `field` to restore an extension type.
 */
export function fromArrow(column: ArrowColumn, field?: Field): Vector {
  if (!isArrowColumn(column)) throw new DtypeError(`fromArrow: ${showValue(column)} is not an Arrow column.`);
  return fromArrowAs(column, extensionOf(column.type, field));
}

/** Wraps an Arrow column whose extension type is already known. */
export function fromArrowAs(column: ArrowColumn, extension: ArrowExtension | null): Vector {
  const given = 'data' in column ? column.data : [column];
  const chunks = given.length > 0 ? given : [makeData({ type: column.type })];
  return (
    dictionaryFromArrow(chunks, extension) ??
    concatVectors(
      'fromArrow',
      chunks.map((data) => wrap(data, extension)),
    )
  );
}

/** Wraps one chunk as its storage type, whatever extension type it has. An extension's own family starts from this. */
export function storageFromArrow(data: Data): Vector {
  return wrap(data, null);
}

function wrap(data: Data, extension: ArrowExtension | null): Vector {
  const vector = claim(data, extension) ?? nestedFromArrow(data);
  if (!vector) throw new UnsupportedError(`fromArrow: the Arrow type ${data.type} is not supported.`);
  // A family that took only the storage leaves an extension type that nobody here knows.
  return extension && !vector.dtype.extension ? UnknownExtensionVector.wrap(extension, vector) : vector;
}

function claim(data: Data, extension: ArrowExtension | null): Vector | undefined {
  for (const family of dtypeFamilies()) {
    const vector = family.fromArrow?.(data, extension);
    if (vector) return vector;
  }
  return undefined;
}

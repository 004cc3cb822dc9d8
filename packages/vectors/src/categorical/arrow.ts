import { isBigArray, isSet, notBits, ParseError, toFloat64, validWords } from '@spanframe/kernels';
import { type Data, DataType, Dictionary, Int32, makeData } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { fromArrowAs } from '../arrow/from-arrow.ts';
import type { ArrowExtension } from '../dtype/dtype.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { CategoricalDtype } from './categorical-dtype.ts';
import { CategoricalVector } from './categorical-vector.ts';
import { unionCategoricals } from './edit-categories.ts';
import { translateCodes } from './encode.ts';

/** An Arrow dictionary as categories, with the code of each entry if some entry is null or repeats another. */
interface Entries {
  readonly dtype: CategoricalDtype;
  readonly size: number;
  readonly codes: Int32Array | null;
}

/** The column as an Arrow dictionary with int32 indices, under an id that no other column has. */
export function dictionaryToArrow(vector: CategoricalVector): Data {
  const dictionary = vector.categories.toArrow();
  const type = new Dictionary(dictionary.type, new Int32(), null, vector.ordered);
  return makeData({ type, ...rowProps(vector), data: zeroUnderMissing(vector.storage), dictionary });
}

/**
 * The chunks of a dictionary-encoded column as one categorical, whether or not they share a dictionary;
 * `undefined` for any other type. One chunk with int32 indices is not copied.
 */
export function dictionaryFromArrow(
  chunks: readonly Data[],
  extension: ArrowExtension | null,
): CategoricalVector | undefined {
  if (!DataType.isDictionary(chunks[0].type)) return undefined;
  const read = new Map<unknown, Entries>();
  const parts = (chunks as Data<Dictionary>[]).map((data) => {
    const entries = read.get(data.dictionary) ?? entriesOf(data, extension);
    read.set(data.dictionary, entries);
    const raw = CategoricalVector.wrap(entries.dtype, indicesOf(data, entries.size));
    return entries.codes ? CategoricalVector.encode(entries.dtype, translateCodes(raw.codes, entries.codes)) : raw;
  });
  return parts.length === 1 ? parts[0] : unionCategoricals(parts);
}

/** Some readers look an index up before they look at its validity. */
function zeroUnderMissing({ data, validity }: NumericVector): Int32Array {
  const codes = data as Int32Array;
  const stray = validity
    ? notBits(validity)
        .positions()
        .filter((row) => codes[row] !== 0)
    : [];
  const result = stray.length > 0 ? codes.slice() : codes;
  for (const row of stray) result[row] = 0;
  return result;
}

function entriesOf(data: Data<Dictionary>, extension: ArrowExtension | null): Entries {
  const values = fromArrowAs(data.dictionary ?? makeData({ type: data.type.dictionary }), extension).decoded();
  const [codes, distinct] = values.factorize();
  const clean = distinct.length === values.length;
  const dtype = new CategoricalDtype(clean ? values : distinct, data.type.isOrdered);
  return { dtype, size: values.length, codes: clean ? null : codes };
}

function indicesOf(data: Data<Dictionary>, size: number): NumericVector<'int32'> {
  const { isSigned, bitWidth } = data.type.indices;
  const given = storageOfData(data, `${isSigned ? 'int' : 'uint'}${bitWidth}`);
  // A 64-bit index past the range of int32 must not wrap into it.
  const narrowed = isBigArray(given.data)
    ? toFloat64(given.data).map((index) => (index === (index | 0) ? index : -1))
    : given.data;
  const indices = narrowed instanceof Int32Array ? narrowed : new Int32Array(narrowed as Float64Array);
  const valid = validWords(given.validity);
  for (let row = 0; row < indices.length; row++) {
    if (indices[row] >>> 0 < size || !isSet(valid, row)) continue;
    throw new ParseError(`fromArrow: row ${row} points to entry ${given.data[row]} of a dictionary of ${size}.`);
  }
  return new NumericVector(numericDtype('int32'), indices, given.validity);
}

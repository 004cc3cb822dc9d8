import { dataViewOf } from '@spanframe/kernels';
import {
  BytesVector,
  CategoricalVector,
  fromArrow,
  IntervalVector,
  ListVector,
  listLayoutOf,
  missingVector,
  type NumericVector,
  StringBuilder,
  StringVector,
  StructVector,
  storageFromArrow,
  stringDtype,
  TemporalVector,
  toArrowColumn,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import { DataType, type Decimal } from 'apache-arrow';
import type { Budget } from '../input/limits.ts';
import { fixedStorage, layoutOf } from '../ipc/layout.ts';
import { fromBase64 } from '../text/base64.ts';
import { TEXT } from '../text/column-sink.ts';
import { tryConvert } from '../text/convert-column.ts';
import { joinEnds } from '../text/parse-intervals.ts';
import { parseIso } from '../text/parse-times.ts';
import { keepRows, lostRows } from '../text/text-column.ts';
import { splitArrays, splitObjects } from './nested-columns.ts';
import type { RawColumn } from './record-reader.ts';
import { NUMBER } from './scanner.ts';

/** The inverse of `jsonWriter`: JSON values in the dtype of `sample`, missing wherever one is not of that dtype. */
export function parseLike(sample: Vector, raw: RawColumn, budget: Budget): Vector {
  const { dtype } = sample;
  const { values, kinds } = raw;
  if (values.nullCount === values.length) return missingVector(dtype, values.length);
  if (sample instanceof CategoricalVector) return sample.dtype.represent(parseLike(sample.categories, raw, budget));
  if (dtype.tag === 'string' || dtype.tag === 'boolean' || /^(u?int|float)\d+$/.test(dtype.tag)) {
    return tryConvert(values, dtype, { decimal: '.', seen: {} });
  }
  const text = values as StringVector;
  if (sample instanceof TemporalVector) {
    if (kinds !== NUMBER) return parseIso(text, sample.dtype);
    return sample.dtype.wrap(tryConvert(text, toDtype('int64'), { decimal: '.', seen: {} }) as NumericVector<'int64'>);
  }
  if (sample instanceof IntervalVector) {
    const [left, right] = parseMembers(
      [
        ['left', sample.left],
        ['right', sample.right],
      ],
      text,
      budget,
    ).members;
    return joinEnds(left, right, sample.closed) as Vector;
  }
  if (sample instanceof StructVector) {
    const { members, rows } = parseMembers(
      sample.fields.map(({ name }, at) => [name, sample.children[at]]),
      text,
      budget,
    );
    return new StructVector(sample.fields, members, text.length, rows.validity);
  }
  if (sample instanceof ListVector) return parseLists(sample, text, budget);
  if (sample instanceof BytesVector) return parseBytes(sample, text);
  return fromArrow(
    parseLike(storageFromArrow(sample.toArrowData()), raw, budget).toArrowData(),
    toArrowColumn(sample, '').field,
  );
}

/** The members of JSON objects, and the rows in which each of them could be read. */
function parseMembers(samples: readonly (readonly [string, Vector])[], text: StringVector, budget: Budget) {
  const { columns } = splitObjects(text, budget, () => TEXT);
  const bad = new Set<number>();
  const members = samples.map(([name, sample]) => {
    const raw = columns.get(name);
    if (!raw) return missingVector(sample.dtype, text.length);
    const member = parseLike(sample, raw, budget);
    for (const row of lostRows(raw.values, member)) bad.add(row);
    return member;
  });
  // A member that the type has no place for would be lost.
  for (const [name, { values }] of columns) {
    if (!samples.some(([known]) => known === name)) for (const row of values.notna().bits.positions()) bad.add(row);
  }
  return { members, rows: keepRows(text, (row) => !bad.has(row)) };
}

function parseLists(sample: ListVector, text: StringVector, budget: Budget): Vector {
  const { offsets, items: raw = { values: stringDtype.fromValues([]), kinds: 0 } } = splitArrays(text, budget, TEXT);
  const items = parseLike(sample.items, raw, budget);
  const lost = new Set(lostRows(raw.values, items));
  const layout = listLayoutOf(sample.toArrowData().type);
  const rows = keepRows(text, (row) => {
    for (let item = offsets[row]; item < offsets[row + 1]; item++) if (lost.has(item)) return false;
    return layout?.size === undefined || offsets[row + 1] - offsets[row] === layout.size;
  });
  // Gathering gives the missing rows of a fixed-size list their items.
  const positions = Int32Array.from({ length: text.length }, (_, row) => (rows.isValid(row) ? row : -1));
  return new ListVector(offsets, items, null, layout).gather(positions);
}

function parseBytes(sample: BytesVector, text: StringVector): Vector {
  const { type } = sample.toArrowData();
  const [Storage, stride] = fixedStorage(type);
  const width = layoutOf(type) === 'fixed' ? Storage.BYTES_PER_ELEMENT * stride : undefined;
  const builder = new StringBuilder(text.length);
  const present = new Set<number>();
  for (let row = 0; row < text.length; row++) {
    const bytes = text.isValid(row) ? bytesOf(type, text.valueAt(row), width ?? 0) : undefined;
    if (bytes && (width === undefined || bytes.length === width)) {
      builder.writeBytes(bytes, 0, bytes.length);
      present.add(row);
    }
    builder.endRow();
  }
  return keepRows(sample.withStorage(new StringVector(builder.finish())), (row) => present.has(row));
}

function bytesOf(type: DataType, cell: string, width: number): Uint8Array | undefined {
  if (DataType.isDecimal(type)) return decimalBytes(type, cell);
  if (!DataType.isInterval(type)) return fromBase64(cell);
  const parts = /^\{[^{}]*\}$/.test(cell) ? (cell.match(/-?\d{1,19}/g) ?? []).map(BigInt) : [];
  if (parts.length !== type.unit + 1) return undefined;
  const bytes = new Uint8Array(width);
  for (const [at, part] of parts.entries()) {
    if (at < 2) dataViewOf(bytes).setInt32(4 * at, Number(part), true);
    else dataViewOf(bytes).setBigInt64(8, part, true);
  }
  return bytes;
}

function decimalBytes({ scale, bitWidth }: Decimal, cell: string): Uint8Array | undefined {
  const [, whole, fraction = ''] = /^(-?\d{1,240})(?:\.(\d{1,160}))?$/.exec(cell) ?? [];
  if (whole === undefined) return undefined;
  const [digits, shift] = [BigInt(whole + fraction), scale - fraction.length];
  const factor = 10n ** BigInt(Math.abs(shift));
  const unscaled = shift >= 0 ? digits * factor : digits / factor;
  if ((shift < 0 && digits % factor !== 0n) || BigInt.asIntN(bitWidth, unscaled) !== unscaled) return undefined;
  return Uint8Array.from({ length: bitWidth / 8 }, (_, at) => Number((unscaled >> BigInt(8 * at)) & 0xffn));
}

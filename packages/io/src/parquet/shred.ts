import { sequence, UnsupportedError, viewAs } from '@spanframe/kernels';
import {
  BytesVector,
  CategoricalVector,
  ListVector,
  StringVector,
  StructVector,
  storageFromArrow,
  storageOfData,
  TimeDtype,
  TimestampDtype,
  type Vector,
} from '@spanframe/vectors';
import { type Data, DataType, Precision } from 'apache-arrow';
import type { SchemaElement } from 'hyparquet';

/** One leaf column of a row group, ready to be cut into pages. */
export interface LeafColumn {
  readonly path: readonly string[];
  readonly element: SchemaElement;
  /** The physical values, with runs of bytes held as a string column. */
  readonly values: Vector;
  /** Whether `values` are categories, which are to be the dictionary as they stand. */
  readonly categorical: boolean;
  /** For each entry, its place in `values`; -1 if it has none. */
  readonly places: Int32Array;
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  readonly maxDefinition: number;
  readonly maxRepetition: number;
}

/** The schema of a column, listed depth first, and its leaves. */
export interface Shredded {
  readonly elements: SchemaElement[];
  readonly leaves: LeafColumn[];
}

/** The entries that reach a field: `places` are rows of its column, or -1 where something above it is missing. */
type Entries = Omit<LeafColumn, 'element' | 'values' | 'categorical'>;

const UNIT_NAMES = ['MILLIS', 'MILLIS', 'MICROS', 'NANOS'] as const;

/** Takes a column apart into leaves, with the levels that say how to put it together again. */
export function shred(name: string, vector: Vector): Shredded {
  const result: Shredded = { elements: [], leaves: [] };
  const zeros = new Uint8Array(vector.length);
  const top = {
    path: [],
    places: sequence(vector.length),
    definitions: zeros,
    repetitions: zeros,
    maxDefinition: 0,
    maxRepetition: 0,
  };
  shredField(name, vector, top, true, result);
  return result;
}

function shredField(name: string, column: Vector, above: Entries, optional: boolean, result: Shredded): void {
  const vector = stored(column);
  const entries = { ...(optional ? presentEntries(vector, above) : above), path: [...above.path, name] };
  const base = { name, repetition_type: optional ? 'OPTIONAL' : 'REQUIRED' } as const;
  if (vector instanceof StructVector) {
    if (vector.children.length === 0) throw new UnsupportedError('Parquet cannot hold a struct without fields.');
    result.elements.push({ ...base, num_children: vector.children.length });
    for (const [at, child] of vector.children.entries())
      shredField(vector.fields[at].name, child, entries, true, result);
  } else if (vector instanceof ListVector) {
    const isMap = vector.dtype.name.startsWith('map<');
    const [type, group] = isMap ? (['MAP', 'key_value'] as const) : (['LIST', 'list'] as const);
    const items = { ...itemEntries(vector, entries), path: [...entries.path, group] };
    const members = isMap ? (vector.items as StructVector).children : [vector.items];
    result.elements.push(
      { ...base, num_children: 1, converted_type: type, logical_type: { type } },
      { name: group, repetition_type: 'REPEATED', num_children: members.length },
    );
    for (const [at, member] of members.entries())
      shredField(isMap ? ['key', 'value'][at] : 'element', member, items, !isMap || at === 1, result);
  } else {
    const categorical = vector instanceof CategoricalVector;
    const [element, values] = physicalOf(categorical ? stored(vector.categories) : vector);
    const codes = categorical ? vector.codes : undefined;
    const places = codes ? entries.places.map((row) => (row < 0 ? -1 : codes[row])) : entries.places;
    result.elements.push({ ...base, ...element });
    result.leaves.push({ ...entries, element: { ...base, ...element }, values, categorical, places });
  }
}

/** The storage of an extension type, and the plain values of categories that no dictionary page can hold. */
function stored(vector: Vector): Vector {
  if (vector instanceof CategoricalVector) return keepsCategories(vector) ? vector : stored(vector.decoded());
  return vector.dtype.extension || vector.dtype.tag === 'tuple' ? storageFromArrow(vector.toArrowData()) : vector;
}

/** Whether categories can be a dictionary page. */
export function keepsCategories({ categories }: CategoricalVector): boolean {
  const { type } = categories.sliceRows(0, 0).toArrowData();
  return !DataType.isBool(type) && !type.children;
}

function presentEntries(vector: Vector, above: Entries): Entries {
  const [places, definitions] = [above.places.slice(), above.definitions.slice()];
  for (let k = 0; k < places.length; k++) {
    if (places[k] >= 0 && vector.isValid(places[k])) definitions[k]++;
    else places[k] = -1;
  }
  return { ...above, places, definitions, maxDefinition: above.maxDefinition + 1 };
}

function itemEntries({ offsets }: ListVector, lists: Entries): Entries {
  const sizeOf = (row: number) => (row < 0 ? 0 : offsets[row + 1] - offsets[row]);
  const total = lists.places.reduce((sum, row) => sum + Math.max(1, sizeOf(row)), 0);
  const [places, definitions, repetitions] = [
    new Int32Array(total).fill(-1),
    new Uint8Array(total),
    new Uint8Array(total),
  ];
  let next = 0;
  for (const [k, row] of lists.places.entries()) {
    const size = sizeOf(row);
    for (let item = 0; item < Math.max(1, size); item++, next++) {
      if (size > 0) places[next] = offsets[row] + item;
      definitions[next] = lists.definitions[k] + (size > 0 ? 1 : 0);
      repetitions[next] = item === 0 ? lists.repetitions[k] : lists.maxRepetition + 1;
    }
  }
  return {
    ...lists,
    places,
    definitions,
    repetitions,
    maxDefinition: lists.maxDefinition + 1,
    maxRepetition: lists.maxRepetition + 1,
  };
}

function physicalOf(column: Vector): [element: Omit<SchemaElement, 'name'>, values: Vector] {
  const { dtype } = column;
  // Parquet has no unit of seconds.
  const vector =
    dtype instanceof TimestampDtype && dtype.unit === 's'
      ? column.astype(new TimestampDtype('ms', dtype.tz))
      : dtype instanceof TimeDtype && dtype.unit === 's'
        ? column.astype(new TimeDtype('ms'))
        : column;
  const data = vector.toArrowData();
  const { type } = data;
  if (vector instanceof StringVector)
    return [{ type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } }, vector];
  if (vector instanceof BytesVector) return bytesOf(vector, data);
  if (DataType.isBool(type)) return [{ type: 'BOOLEAN' }, vector];
  if (DataType.isFloat(type)) return [{ type: type.precision === Precision.DOUBLE ? 'DOUBLE' : 'FLOAT' }, vector];
  const wide = type.ArrayType.BYTES_PER_ELEMENT === 8;
  const values =
    DataType.isInt(type) && type.bitWidth < 32 ? vector.astype('int32') : storageOfData(data, wide ? 'int64' : 'int32');
  return [{ type: wide ? 'INT64' : 'INT32', ...annotationOf(type) }, values];
}

function annotationOf(type: DataType): Pick<SchemaElement, 'converted_type' | 'logical_type'> {
  // The library writes the width of an INTEGER annotation in the wrong Thrift type, which other readers refuse.
  if (DataType.isInt(type)) return { converted_type: `${type.isSigned ? 'INT' : 'UINT'}_${type.bitWidth}` };
  if (DataType.isDate(type)) return { converted_type: 'DATE', logical_type: { type: 'DATE' } };
  if (DataType.isTime(type))
    return { logical_type: { type: 'TIME', isAdjustedToUTC: false, unit: UNIT_NAMES[type.unit] } };
  if (!DataType.isTimestamp(type)) return {};
  return { logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: Boolean(type.timezone), unit: UNIT_NAMES[type.unit] } };
}

function bytesOf(
  { storage, dtype, length }: BytesVector,
  { type, values }: Data,
): [Omit<SchemaElement, 'name'>, Vector] {
  if (DataType.isFixedSizeBinary(type)) return [{ type: 'FIXED_LEN_BYTE_ARRAY', type_length: type.byteWidth }, storage];
  if (dtype.name.endsWith('binary')) return [{ type: 'BYTE_ARRAY' }, storage];
  if (!DataType.isDecimal(type) || type.scale < 0 || type.scale > type.precision)
    throw new UnsupportedError(`Parquet cannot hold ${dtype}. Use writeIpc.`);
  const [width, { scale, precision }] = [type.bitWidth / 8, type];
  const bytes = viewAs(Uint8Array, values).slice(0, width * length);
  for (let at = 0; at < bytes.length; at += width) bytes.subarray(at, at + width).reverse();
  return [
    {
      type: 'FIXED_LEN_BYTE_ARRAY',
      type_length: width,
      converted_type: 'DECIMAL',
      scale,
      precision,
      logical_type: { type: 'DECIMAL', scale, precision },
    },
    new StringVector({ offsets: sequence(length + 1, 0, width), bytes }, storage.validity),
  ];
}

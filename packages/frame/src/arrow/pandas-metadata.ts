import { isPlainObject, ParseError } from '@spanframe/kernels';
import { CategoricalVector, NumericDtype, type Vector } from '@spanframe/vectors';
import type { Name } from '../index/names.ts';

/** An index that pandas' metadata describes in place of storing it. */
export interface StoredRange {
  readonly kind: 'range';
  readonly name: Name;
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

/** What pandas' metadata says about the index. */
export interface StoredIndex {
  /** A field name or a range for each level. */
  readonly levels: readonly (string | StoredRange)[];
  /** The label that each field stands for. */
  readonly labels: ReadonlyMap<unknown, Name>;
}

/** A column with its label and the name of the field that stores it. */
export interface StoredColumn {
  readonly label: Name;
  readonly fieldName: string;
  readonly vector: Vector;
}

/** The value of the schema metadata key `pandas`, from which pandas restores the index and nullable dtypes. */
export function writePandasMetadata(columns: readonly StoredColumn[], levels: StoredIndex['levels']): string {
  return JSON.stringify({
    index_columns: levels,
    column_indexes: [
      { name: null, field_name: null, pandas_type: 'unicode', numpy_type: 'str', metadata: { encoding: 'UTF-8' } },
    ],
    columns: columns.map(({ label, fieldName, vector }) => {
      const [pandasType, numpyType, metadata = null] = describe(vector);
      return { name: label, field_name: fieldName, pandas_type: pandasType, numpy_type: numpyType, metadata };
    }),
    creator: { library: 'spanframe' },
    // pyarrow takes metadata without this key for that of a pandas too old to record field names.
    pandas_version: '3.0.0',
  });
}

/** pandas' name for a nullable number dtype, such as `UInt8`. */
export function pandasNumberName({ kind, bits }: NumericDtype): string {
  return `${{ int: 'Int', uint: 'UInt', float: 'Float' }[kind]}${bits}`;
}

// A NumPy type that pandas does not know fails its whole read, so whatever it lacks is `object`.
function describe(vector: Vector): [pandasType: string, numpyType: string, metadata?: object] {
  const { dtype } = vector;
  if (dtype instanceof NumericDtype) return [dtype.name, pandasNumberName(dtype)];
  if (vector instanceof CategoricalVector) {
    return ['categorical', 'int32', { num_categories: vector.categories.length, ordered: vector.ordered }];
  }
  const [, unit, timezone] = /^datetime64\[(\w+)(?:, (.+))?\]$/.exec(dtype.name) ?? [];
  if (unit) return timezone ? ['datetimetz', `datetime64[${unit}]`, { timezone }] : ['datetime', dtype.name];
  switch (dtype.tag as string) {
    case 'boolean':
      return ['bool', 'boolean'];
    case 'string':
      return ['unicode', 'string'];
    case 'duration':
    case 'period':
      return ['object', dtype.name];
    case 'date':
    case 'time':
      return [dtype.tag, 'object'];
    default:
      return ['object', 'object'];
  }
}

/** The JSON object under one key of the schema metadata, if the key is there. */
export function metadataObject(
  metadata: ReadonlyMap<string, string>,
  key: string,
): Record<string, unknown> | undefined {
  const text = metadata.get(key);
  if (text === undefined) return undefined;
  try {
    // Python writes these three bare, though JSON has no such words.
    const value = JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"?|(NaN|-?Infinity)/gs, (all, word) => (word ? 'null' : all)),
    );
    if (isPlainObject(value)) return value;
  } catch (cause) {
    throw new ParseError(`The Arrow schema metadata '${key}' is damaged: it is not JSON.`, { cause });
  }
  throw new ParseError(`The Arrow schema metadata '${key}' is damaged: it is not a JSON object.`);
}

/** The index that pandas' metadata describes; it has no levels if there is no such metadata. */
export function readPandasMetadata(metadata: ReadonlyMap<string, string>): StoredIndex {
  const pandas = metadataObject(metadata, 'pandas');
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const columns = list(pandas?.columns).filter(isPlainObject);
  return {
    levels: list(pandas?.index_columns).flatMap((level) => (typeof level === 'string' ? [level] : asRange(level))),
    labels: new Map(columns.map(({ name, field_name }) => [field_name ?? name, asLabel(name)])),
  };
}

function asRange(level: unknown): (string | StoredRange)[] {
  if (!isPlainObject(level) || level.kind !== 'range') return [];
  const valid = [level.start, level.stop, level.step].every(Number.isSafeInteger) && level.step !== 0;
  return valid ? [{ ...(level as unknown as StoredRange), name: asLabel(level.name) }] : [];
}

function asLabel(name: unknown): Name {
  if (name === null || name === undefined) return null;
  return typeof name === 'string' ? name : JSON.stringify(name);
}

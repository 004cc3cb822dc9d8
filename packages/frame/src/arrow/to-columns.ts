import {
  IntervalDtype,
  IntervalVector,
  isIntegerDtype,
  represent,
  toArrowColumn,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import { type Data, DataType, type Field } from 'apache-arrow';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { FORMAT_VERSION } from './format-version.ts';
import { type StoredColumn, type StoredIndex, writePandasMetadata } from './pandas-metadata.ts';

/** A frame as Arrow stores it: the index levels are fields after the columns, and the metadata tells them apart. */
export interface ArrowColumns {
  readonly fields: readonly Field[];
  readonly data: readonly Data[];
  readonly metadata: ReadonlyMap<string, string>;
  readonly length: number;
}

/** How a frame is laid out as Arrow columns. */
export interface ArrowLayout {
  /** `'range'` describes a `RangeIndex` in the metadata, `'fields'` stores any index, `'none'` leaves it out. */
  readonly index?: 'range' | 'fields' | 'none';
  /** Whether more rows follow under the same schema, which then must not depend on these. */
  readonly partial?: boolean;
  /** The fields that earlier rows were stored under. */
  readonly earlier?: readonly Field[];
}

/** The columns and index of a frame as Arrow data over the same memory, with pandas' metadata and our own. */
export function frameToColumns(frame: DataFrame, layout: ArrowLayout = {}): ArrowColumns {
  const { index = 'range', partial = false, earlier } = layout;
  const stored = frame.columns.map(
    (name, at): StoredColumn => ({ label: name, fieldName: name, vector: frame.vectors[at] }),
  );
  const levels: StoredIndex['levels'][number][] = [];
  if (index === 'range' && frame.index instanceof RangeIndex) {
    const { name, start, stop, step } = frame.index;
    levels.push({ kind: 'range', name, start, stop, step });
  } else if (index !== 'none') {
    for (const [level, vector] of frame.index.levels.entries()) {
      const label = frame.index.names[level];
      const fieldName = freeName(label, level, stored);
      stored.push({ label, fieldName, vector });
      levels.push(fieldName);
    }
  }
  const vectors = stored.map(({ vector }, at) => readableByPandas(vector, partial, earlier?.[at]));
  const changed = stored.filter(({ vector }, at) => vector !== vectors[at]);
  const own = {
    version: FORMAT_VERSION,
    freq: (index !== 'none' && !partial && frequencyOf(frame.index)) || undefined,
    dtypes: changed.length > 0 ? changed.map(({ fieldName, vector }) => [fieldName, vector.dtype.name]) : undefined,
  };
  const columns = vectors.map((vector, at) => toArrowColumn(vector, stored[at].fieldName));
  return {
    fields: columns.map(({ field }) => field),
    data: columns.map(({ data }) => data),
    metadata: new Map([
      ['pandas', writePandasMetadata(stored, levels)],
      ['spanframe', JSON.stringify(own)],
    ]),
    length: frame.length,
  };
}

/** The frequency that an index of timestamps or durations keeps beside its labels. */
export function frequencyOf(index: Index): string | null {
  const regular = ['timestamp', 'duration'].includes(index.dtype.tag);
  return (regular && (index as { freqstr?: string | null }).freqstr) || null;
}

function freeName(label: string | null, level: number, taken: readonly StoredColumn[]): string {
  let name = label ?? `__index_level_${level}__`;
  for (let n = level; taken.some(({ fieldName }) => fieldName === name); n++) name = `__index_level_${n}__`;
  return name;
}

// pandas has no missing interval with integer ends, and would read one as garbage: it gets float ends, if they are exact.
function readableByPandas(vector: Vector, partial: boolean, earlier: Field | undefined): Vector {
  if (!(vector instanceof IntervalVector) || !isIntegerDtype(vector.left)) return vector;
  if ((vector.nullCount === 0 && !partial) || DataType.isInt(earlier?.type.children[0].type)) return vector;
  const float = toDtype('float64');
  const exact = [vector.left, vector.right].every((ends) => represent(float, ends).nullCount === ends.nullCount);
  return exact ? vector.astype(new IntervalDtype(float, vector.closed)) : vector;
}

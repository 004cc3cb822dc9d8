import { toOffset } from '@spanframe/time';
import { findDtype, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { DatetimeIndex } from '../time/datetime-index.ts';
import { TimedeltaIndex } from '../time/timedelta-index.ts';
import { checkFormatVersion } from './format-version.ts';
import { metadataObject, readPandasMetadata, type StoredIndex } from './pandas-metadata.ts';

/** The columns of an Arrow table, already wrapped. */
export interface StoredFrame {
  readonly names: readonly string[];
  readonly vectors: readonly Vector[];
  readonly metadata: ReadonlyMap<string, string>;
  readonly length: number;
  /** For one batch of many, the number of rows before it. */
  readonly firstRow?: number;
}

/** Our own part of the schema metadata, once its version is known to be readable. */
export function readOwnMetadata(metadata: ReadonlyMap<string, string>): Record<string, unknown> {
  const own = metadataObject(metadata, 'spanframe');
  if (own) checkFormatVersion(own.version);
  return own ?? {};
}

/** The frame that stored columns make, with the index that pandas' metadata describes. */
export function frameFromColumns(stored: StoredFrame): DataFrame {
  const own = readOwnMetadata(stored.metadata);
  const { levels, labels } = readPandasMetadata(stored.metadata);
  const names = distinctNames(stored.names);
  const dtypes = new Map<unknown, unknown>(Array.isArray(own.dtypes) ? (own.dtypes.filter(Array.isArray) as []) : []);
  const vectors = stored.vectors.map((vector, at) => {
    const name = dtypes.get(names[at]);
    const dtype = typeof name === 'string' ? findDtype(name) : undefined;
    return dtype?.tag === vector.dtype.tag ? vector.astype(dtype) : vector;
  });

  // A tool that drops columns often leaves the metadata as it was.
  const places = levels.map((level) => names.indexOf(level as string)).filter((place) => place >= 0);
  const levelNames = places.map((at) => (labels.has(names[at]) ? (labels.get(names[at]) ?? null) : names[at]));
  const index =
    places.length > 0
      ? withFrequency(
          indexOfLevels(
            places.map((at) => vectors[at]),
            levelNames,
          ),
          own.freq,
        )
      : rangeOf(levels, stored);
  const isColumn = (_: unknown, at: number) => !places.includes(at);
  return DataFrame.fromColumns(names.filter(isColumn), vectors.filter(isColumn), index);
}

/** `index` with the frequency that was stored beside it, unless another tool has since changed the rows. */
export function withFrequency(index: Index, freq: unknown): Index {
  const regular = index instanceof DatetimeIndex || index instanceof TimedeltaIndex;
  return regular && typeof freq === 'string' ? index.withFreq(toOffset(freq)) : index;
}

/** The names, with `.1`, `.2`, … after those that came before. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let count = repeats.get(name) ?? 0;
    while (count > 0 && taken.has(`${name}.${count}`)) count++;
    repeats.set(name, count + 1);
    const distinct = count === 0 ? name : `${name}.${count}`;
    taken.add(distinct);
    return distinct;
  });
}

function rangeOf([range]: StoredIndex['levels'], { length, firstRow }: StoredFrame): Index {
  const first = firstRow ?? 0;
  if (typeof range === 'object') {
    const { start, stop, step, name } = range;
    const described = Math.max(0, Math.ceil((stop - start) / step));
    if (described === length && first === 0) return new RangeIndex(start, stop, step, { name });
    if (firstRow !== undefined && described >= first + length) {
      return new RangeIndex(start + first * step, start + (first + length) * step, step, { name });
    }
  }
  return new RangeIndex(first, first + length);
}

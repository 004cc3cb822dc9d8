import { checkLength, isPlainObject } from '@spanframe/kernels';
import { broadcast, type DtypeLike, heldVector, isListLike, toVector, type Vector } from '@spanframe/vectors';
import { toRowIndex } from '../frame/build-frame.ts';
import { Index } from '../index/base-index.ts';
import { toIndex } from '../index/create-index.ts';
import { type Name, toName } from '../index/names.ts';
import { RangeIndex } from '../index/range-index.ts';
import { conformTo } from '../labelled/reindex.ts';

/** The options of the `Series` constructor. */
export interface SeriesOptions<D extends DtypeLike = DtypeLike> {
  /** The labels; 0, 1, 2… by default. Data that has labels of its own is brought to these. */
  index?: Iterable<unknown> | null;
  /** The dtype to convert the values to. */
  dtype?: D;
  /** The name; by default that of the Series or index given. */
  name?: Name;
}

/** The parts of a Series, from a list, a single value, an object or Map of labels to values, or another Series. */
export function buildSeries(data: unknown, options: SeriesOptions): { values: Vector; index: Index; name: Name } {
  const { dtype, name = heldVector(data) && (data as { name?: Name }).name } = options;
  const given = options.index === undefined || options.index === null ? undefined : toRowIndex(options.index);
  const { values, index } = unpack(data, dtype, given);
  if (index && given)
    return { values: conformTo('Series', given, { values, index }), index: given, name: toName(name) };
  if (given) checkLength('Series', 'the data', values.length, given.length);
  return { values, index: given ?? index ?? new RangeIndex(values.length), name: toName(name) };
}

function unpack(
  data: unknown,
  dtype: DtypeLike | undefined,
  given: Index | undefined,
): { values: Vector; index?: Index } {
  if (data instanceof Map || isPlainObject(data)) {
    const entries = data instanceof Map ? data : new Map(Object.entries(data));
    return {
      values: toVector([...entries.values()], dtype),
      index: entries.size > 0 ? toIndex([...entries.keys()]) : new RangeIndex(0),
    };
  }
  if (isListLike(data)) {
    const index = 'index' in data && data.index instanceof Index ? data.index : undefined;
    return { values: toVector(data, dtype), index };
  }
  const absent = data === null || data === undefined;
  return { values: broadcast(toVector([data], dtype), given?.length ?? (absent ? 0 : 1)) };
}

import { checkLength } from '@spanframe/kernels';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { type Level, levelPositions, type Name } from '../index/names.ts';
import type { Series } from '../series/series.ts';
import { DataFrame } from './data-frame.ts';

/** A frame with a column for each level of an index. */
export function indexToFrame(
  labels: Index,
  { index = true, name }: { index?: boolean; name?: Name | readonly Name[] },
): DataFrame {
  const names = name === undefined ? labels.names : [name].flat();
  checkLength('toFrame', 'the list of names', names.length, labels.nlevels);
  return DataFrame.fromColumns(
    names.map((given, level) => String(given ?? level)),
    labels.levels,
    index ? labels : null,
  );
}

/** What `Series.resetIndex` does. */
export function resetSeriesIndex(
  series: Series,
  { drop, level, name }: { drop?: boolean; level?: Level | readonly Level[]; name?: string },
): Series | DataFrame {
  const { names, levels } = series.index;
  const all = names.map((_, place) => place);
  const chosen = level === undefined ? all : levelPositions('resetIndex', names, level);
  const [moved, kept] = [true, false].map((wanted) => all.filter((place) => chosen.includes(place) === wanted));
  const index =
    kept.length > 0
      ? indexOfLevels(
          kept.map((place) => levels[place]),
          kept.map((place) => names[place]),
        )
      : null;
  if (drop) return series.withIndex(index);
  const labels = moved.map((place) => names[place] ?? (names.length > 1 ? `level_${place}` : 'index'));
  return DataFrame.fromColumns(
    [...labels, name ?? series.name ?? '0'],
    [...moved.map((place) => levels[place]), series.values],
    index,
  );
}

import { checkOptions, checkResultRows, type Groups, OptionError } from '@spanframe/kernels';
import { type FrequencyLike, fixedNanos, NANOS } from '@spanframe/time';
import { aggregate, PeriodVector, repeatPositions, type Vector } from '@spanframe/vectors';
import { type Groupable, subjectOf } from '../groupby/columns.ts';
import { type Grouped, rowsByGroup } from '../groupby/grouped.ts';
import { type Grouping, nestLabels } from '../groupby/grouping.ts';
import { type FoundKey, levelKey, namedKey } from '../groupby/keys.ts';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { type Level, levelPosition, type Name } from '../index/names.ts';
import { RegularIndex } from '../time/regular-index.ts';
import { type Timeline, timeline } from '../window/timeline.ts';
import { type Bins, cutIntoBins } from './bins.ts';
import { checkNested } from './edges.ts';
import { BIN_OPTIONS, type BinOptions, type Rule, readRule } from './rule.ts';

/** The options of `resample`. */
export interface ResampleOptions<Column extends string = string> extends BinOptions {
  /** The column of times to use in place of the index. */
  on?: Column;
  /** The level of the index that holds the times. */
  level?: Level;
}

/** Bins of time over all the rows, or over those of one group. */
export interface BinnedRows extends Bins {
  /** The rows that were cut; `null` for all. */
  readonly rows: Int32Array | null;
}

/** Data grouped by bins of time. */
export interface Resampled extends Grouped {
  readonly parts: readonly BinnedRows[];
  /** The index of a result that has, for each part, the labels that `choose` gives. */
  indexOf(choose: (part: Bins) => Vector): Index;
  /** Throws if the rows can be upsampled, but not aggregated. */
  checkAggregable(): void;
}

/** Cuts `data` into bins of time; or each group of `outer` into bins of its own. */
export function resampleData(
  data: Groupable,
  freq: FrequencyLike,
  given?: ResampleOptions,
  outer?: Grouped,
): Resampled {
  const { on, level, ...options } = checkOptions('resample', given, [...BIN_OPTIONS, 'on', 'level']);
  const { name, values: times, column } = timeKey('resample', data, on, level);
  const rule = readRule(times.dtype, freq, options);
  const parts: BinnedRows[] = outer ? cutGroups(times, rule, outer) : [{ ...cutIntoBins(times, rule), rows: null }];
  const indexOf: Resampled['indexOf'] = (choose) => {
    if (!outer) return binIndex(choose(parts[0]), name, rule);
    const pieces = parts.map(choose).filter(({ length }) => length > 0);
    const inner = pieces.length > 0 ? pieces[0].concatSame(pieces.slice(1)) : times.sliceRows(0, 0);
    const sizes = parts.map((part) => choose(part).length);
    return nestLabels(outer.labels, repeatPositions(parts.length, sizes), createIndex(inner, [name]));
  };
  let byTime: Int32Array | undefined;
  const isSorted = parts.every(({ groups }) => groups.runs);
  return {
    rowOrder: isSorted ? undefined : () => (byTime ??= times.argsort()),
    rows: data,
    values: subjectOf(outer?.values ?? data, [column ?? null]).values,
    groups: outer ? joinGroups(parts, data.length) : parts[0].groups,
    labels: indexOf(({ labels }) => labels),
    sort: true,
    asIndex: outer?.asIndex ?? true,
    groupKeys: outer?.groupKeys ?? false,
    parts,
    indexOf,
    checkAggregable: () => times instanceof PeriodVector && checkNested(times, rule),
  };
}

/** The column `on`, the level `level`, or else the index. */
export function timeKey(operation: string, data: Groupable, on?: string, level?: Level): FoundKey {
  if (on !== undefined && level !== undefined)
    throw new OptionError(`${operation}: give a column or a level, not both.`);
  if (on !== undefined) return namedKey(operation, data, on);
  const { index } = data;
  return level === undefined
    ? { name: index.name, values: index.values }
    : levelKey(index, levelPosition(operation, index.names, level));
}

/** The index of consecutive bins, which knows their frequency. */
function binIndex(labels: Vector, name: Name, { step }: Rule): Index {
  const index = createIndex(labels, [name]);
  return index instanceof RegularIndex ? index.withFreq(step) : index;
}

function cutGroups(times: Vector, rule: Rule, outer: Grouping): BinnedRows[] {
  checkResultRows('resample', fewestBins(times, rule, outer.groups));
  return rowsByGroup(outer).map((rows) => ({ ...cutIntoBins(times.gather(rows), rule), rows }));
}

/** The fewest bins that all groups need together, found without making any. */
function fewestBins(times: Vector, { step }: Rule, groups: Groups): bigint {
  const [firsts, lasts] = (['min', 'max'] as const).map(
    (end) => timeline(aggregate(end, times, groups).dropna()) as Timeline,
  );
  const span = lasts.ticks.reduce((sum, last, group) => sum + last - firsts.ticks[group], 0n) * firsts.tickNanoseconds;
  // No calendar step is much longer than a year.
  return span / (fixedNanos(step) ?? BigInt(step.n) * 371n * NANOS.D);
}

function joinGroups(parts: readonly BinnedRows[], length: number): Groups {
  const codes = new Int32Array(length).fill(-1);
  let count = 0;
  for (const { rows, groups } of parts) {
    const own = groups.codes;
    rows?.forEach((row, place) => {
      if (own[place] >= 0) codes[row] = count + own[place];
    });
    count += groups.count;
    checkResultRows('resample', count);
  }
  return { codes, count };
}

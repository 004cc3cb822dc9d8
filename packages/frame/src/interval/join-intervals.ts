import {
  Bitmap,
  checkChoice,
  checkOptions,
  DtypeError,
  type Groups,
  OptionError,
  type Probes,
  Selection,
} from '@spanframe/kernels';
import {
  allMatches,
  anyMatch,
  asIntervals,
  type Closed,
  checkClosed,
  IntervalTree,
  IntervalVector,
  readQueries,
  rowPicker,
  sharedResolution,
  treeOf,
  unify,
  ValueTable,
  type Vector,
  zipKeys,
} from '@spanframe/vectors';
import { columnOrLevel } from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import type { AsSchema, Schema } from '../frame/schema.ts';
import { RangeIndex } from '../index/range-index.ts';
import { suffixedNames } from '../join/joined-columns.ts';
import { toSide } from '../join/merge-keys.ts';
import type { JoinedSchema } from '../join/merged-schema.ts';
import { type IntervalKey, readKey } from './join-keys.ts';

/** The options of `joinIntervals`. A side without a key is matched by its index. */
export interface IntervalJoinOptions<Left extends Schema = Schema, Right extends Schema = Schema> {
  /** The key of the left frame. */
  leftOn?: IntervalKey<keyof Left & string>;
  /** The key of the right frame. */
  rightOn?: IntervalKey<keyof Right & string>;
  /** The key of both frames. */
  on?: IntervalKey<keyof Left & keyof Right & string>;
  /** Says outright that the left key is the index. */
  leftIndex?: boolean;
  /** Says outright that the right key is the index. */
  rightIndex?: boolean;
  /** The ends that belong to an interval given as start and end columns; `'right'` by default. */
  closed?: Closed;
  /** Columns that must also be equal. Missing matches missing, as in `merge`. */
  by?: (keyof Left & keyof Right & string) | readonly (keyof Left & keyof Right & string)[];
  /** Gives each pair (`inner`, the default), unmatched left rows too (`left`), or only the left rows with (`semi`) or without (`anti`) a match. */
  how?: 'inner' | 'left' | 'semi' | 'anti';
  /** What is added to the name of a column that both frames have; `['_x', '_y']` by default. */
  suffixes?: readonly [left: string, right: string];
}

/** The columns that `joinIntervals` gives under the options `O`. */
export type IntervalJoinSchema<Left extends Schema, Right extends Schema, O> = O extends { how: 'semi' | 'anti' }
  ? Left
  : AsSchema<JoinedSchema<Left, Right, EqualityKeys<O>, O extends { suffixes: infer Pair } ? Pair : ['_x', '_y']>>;

type EqualityKeys<O> = O extends { by: infer By } ? (By extends readonly (infer Name)[] ? Name : By) : never;

const OPTIONS = ['leftOn', 'rightOn', 'on', 'leftIndex', 'rightIndex', 'closed', 'by', 'how', 'suffixes'] as const;

/** Pairs the rows whose points or intervals meet, in the order of the left rows and then of the right ones. */
export function joinIntervals(left: DataFrame, other: DataFrame, options?: IntervalJoinOptions): DataFrame {
  const checked = checkOptions('joinIntervals', options, OPTIONS);
  const { on, leftOn = on, rightOn = on, closed = 'right', how = 'inner', suffixes = ['_x', '_y'] } = checked;
  checkChoice('joinIntervals', 'how', how, ['inner', 'left', 'semi', 'anti']);
  const right = toSide('joinIntervals', other);
  if ((checked.leftIndex && leftOn !== undefined) || (checked.rightIndex && rightOn !== undefined)) {
    throw new OptionError('joinIntervals: a side is matched by its index or by columns, not by both.');
  }
  const by = [checked.by ?? []].flat();
  const sides = checkClosed('joinIntervals', closed);
  const { tree, probes } = prepare(
    readKey(left, leftOn, sides),
    readKey(right, rightOn, sides),
    groupsOf(left, right, by),
  );
  if (how === 'semi' || how === 'anti') {
    const found = anyMatch(tree, probes);
    return left.pick(new Selection(Bitmap.from(left.length, (row) => found[row] >= 0 === (how === 'semi'))));
  }
  const carried = right.columns.filter((name) => !(by.includes(name) && left.columns.includes(name)));
  const names = suffixedNames('joinIntervals', left.columns, carried, suffixes);
  const pairs = allMatches('joinIntervals', tree, probes, how === 'left');
  const theirs = carried.map((name) => right.col(name).values);
  const vectors = [
    ...left.vectors.map(rowPicker(left.vectors, pairs.left)),
    ...theirs.map(rowPicker(theirs, pairs.right)),
  ];
  // Labels that took part in the match would otherwise be lost.
  const labelled = [leftOn, ...by].some(
    (key) => key === undefined || (typeof key === 'string' && !left.columns.includes(key)),
  );
  return DataFrame.fromColumns(
    names,
    vectors,
    labelled ? left.index.pick(pairs.left) : new RangeIndex(pairs.left.length),
  );
}

/** The right rows grouped by their equality keys, and the group of each left row, or -1. */
interface JoinGroups {
  readonly right: Groups;
  readonly left: Int32Array;
}

function groupsOf(left: DataFrame, right: DataFrame, by: readonly string[]): JoinGroups | null {
  if (by.length === 0) return null;
  const keys = by.map((name) =>
    unify(
      'joinIntervals',
      [left, right].map((frame) => columnOrLevel('joinIntervals', frame, name)),
    ),
  );
  const table = new ValueTable(zipKeys(keys.map(([, theirs]) => theirs)));
  const { codes, firsts } = table.book;
  return { right: { codes, count: firsts.length }, left: table.find(zipKeys(keys.map(([own]) => own))) };
}

/** The right key is always the one indexed, points included, so that the pairs come out in order. */
function prepare(left: Vector, right: Vector, groups: JoinGroups | null): { tree: IntervalTree; probes: Probes } {
  if (!(left instanceof IntervalVector || right instanceof IntervalVector)) {
    throw new DtypeError(
      'joinIntervals: both keys are points. Give intervals on one side, or use merge() or mergeAsof().',
    );
  }
  const intervals = asIntervals(right);
  const queries = readQueries('joinIntervals', intervals, left);
  const tree = groups
    ? new IntervalTree(intervals, sharedResolution(intervals, queries), groups.right)
    : treeOf(intervals, queries);
  return { tree, probes: tree.probe(queries, groups?.left) };
}

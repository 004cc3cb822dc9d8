import { checkChoice, ValueError } from '@spanframe/kernels';
import { equalVectors, TupleVector, tryUnify, unify, type Vector } from '@spanframe/vectors';
import { type JoinKind, joinedKeys, joinRows, sortJoined } from '../join/join-rows.ts';
import type { Index } from './base-index.ts';
import type { Name } from './names.ts';

/** The joined labels, and the row of each on either side; `null` where a side already lines up. */
export interface Alignment {
  readonly index: Index;
  readonly left: Int32Array | null;
  readonly right: Int32Array | null;
}

/** Whether two vectors hold equal labels in the same order, whatever their widths or units. */
export function sameLabels(left: Vector, right: Vector): boolean {
  if (left.length !== right.length) return false;
  const unified = tryUnify([left, right]);
  return unified !== undefined && equalVectors(unified[0], unified[1]);
}

/** The names that two indexes agree on, level by level. */
export function sharedNames(left: Index, right: Index): Name[] {
  return left.names.map((name, level) => (name === right.names[level] ? name : null));
}

/** Lines two indexes up for an operator. Equal ones stay as they are, even with repeated labels. */
export function alignIndexes(operation: string, left: Index, right: Index, how: JoinKind = 'outer'): Alignment {
  return left.equals(right)
    ? { index: left, left: null, right: null }
    : joinIndexes(operation, left, right, how, false);
}

/** Joins two indexes. An outer join is sorted, and any other if `sort` says so. */
export function joinIndexes(operation: string, left: Index, right: Index, how: JoinKind, sort: boolean): Alignment {
  checkChoice(operation, 'how', how, ['left', 'right', 'inner', 'outer']);
  const shared = left.names.filter((name) => name !== null && right.names.includes(name));
  const whole =
    left.nlevels === right.nlevels && (shared.length === 0 || left.names.every((n, at) => n === right.names[at]));
  if (!whole && shared.length === 0 && left.length > 0 && right.length > 0) {
    throw new ValueError(
      `${operation}: indexes of ${left.nlevels} and ${right.nlevels} levels join only by level names that they share.`,
    );
  }
  const key = (index: Index) =>
    whole || shared.length === 0
      ? index.values
      : new TupleVector(shared.map((name) => index.getLevelValues(name).values));
  const [a, b] = unify(operation, [key(left), key(right)]);
  const unsorted = joinRows(operation, a, b, how);
  const pairs = sort || how === 'outer' ? sortJoined(joinedKeys(a, b, unsorted), unsorted) : unsorted;
  const keys = joinedKeys(a, b, pairs);
  if (whole || shared.length === 0) {
    const names =
      how === 'left'
        ? left.names
        : how === 'right' || left.nlevels < right.nlevels
          ? right.names
          : operation === 'join' || left.nlevels > right.nlevels
            ? left.names
            : sharedNames(left, right);
    return { index: left.withLabels(keys, names), ...pairs };
  }

  const sides = [
    { index: left, rows: pairs.left },
    { index: right, rows: pairs.right },
  ];
  if (left.nlevels === 1 || (how === 'right' && right.nlevels > 1)) sides.reverse();
  const levels = sides.flatMap(({ index, rows }, place) =>
    index.names.flatMap((name, level) => {
      if (!shared.includes(name)) return [{ name, values: index.levels[level].gather(rows) }];
      return place === 0 ? [{ name, values: (keys as TupleVector).parts[shared.indexOf(name)] }] : [];
    }),
  );
  return {
    index: left.withLabels(
      new TupleVector(levels.map(({ values }) => values)),
      levels.map(({ name }) => name),
    ),
    ...pairs,
  };
}

/** A column's rows as an alignment orders them. */
export function alignVector(vector: Vector, rows: Int32Array | null): Vector {
  return rows === null ? vector : vector.gather(rows);
}

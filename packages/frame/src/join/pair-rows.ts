import { notBits, Selection, takeValues } from '@spanframe/kernels';
import { selectedPositions, unify, type Vector } from '@spanframe/vectors';
import {
  expandMatches,
  foundBits,
  type JoinKind,
  joinedKeys,
  joinRows,
  type Matches,
  matchKeys,
  sortJoined,
} from './join-rows.ts';
import type { Pairing } from './joined-columns.ts';

/** Which rows a merge keeps. An anti join keeps those of one side that match nothing. */
export type MergeKind = JoinKind | 'cross' | 'left_anti' | 'right_anti';

/** A pairing and, for an anti join, the place that each row would have in the full join. pandas labels them so. */
export interface MergedRows extends Pairing {
  readonly places?: Float64Array;
}

interface PairingOptions {
  readonly how: Exclude<MergeKind, 'cross'>;
  readonly sort: boolean;
  readonly nullsEqual: boolean;
}

/** Pairs the rows with equal keys. Where each left row comes at most once, it is selected by a mask. */
export function pairRows(operation: string, left: Vector, right: Vector, options: PairingOptions): MergedRows {
  const { how, sort, nullsEqual } = options;
  if (how === 'right' || how === 'right_anti') {
    const swapped = pairRows(operation, right, left, { ...options, how: how === 'right' ? 'left' : 'left_anti' });
    return { ...swapped, left: swapped.right, right: swapped.left };
  }
  const rows =
    how === 'outer'
      ? joinRows(operation, left, right, how, nullsEqual)
      : fromMatches(operation, matchKeys(left, right, nullsEqual), how);
  if (!sort && how !== 'outer') return rows;
  const pairs = { left: selectedPositions(rows.left), right: selectedPositions(rows.right) };
  const [a, b] = unify(operation, [left, right]);
  return sortJoined(joinedKeys(a, b, pairs), pairs);
}

function fromMatches(operation: string, matches: Matches, how: 'inner' | 'left' | 'left_anti'): MergedRows {
  const { found, members } = matches;
  if (how === 'left_anti') return unmatchedRows(matches);
  if (members !== null) return expandMatches(operation, found, members, how === 'left');
  if (how === 'left') return { left: { start: 0, length: found.length, step: 1 }, right: found };
  const left = new Selection(foundBits(found));
  return { left, right: left.mask.count === found.length ? found : takeValues(found, left.positions) };
}

function unmatchedRows({ found, members }: Matches): MergedRows {
  const left = new Selection(notBits(foundBits(found)));
  const places = new Float64Array(left.mask.count);
  for (let row = 0, place = 0, at = 0; row < found.length; row++) {
    if (found[row] < 0) places[at++] = place;
    place += found[row] < 0 || members === null ? 1 : members.starts[found[row] + 1] - members.starts[found[row]];
  }
  return { left, right: new Int32Array(places.length).fill(-1), places };
}

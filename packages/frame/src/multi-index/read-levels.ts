import { checkLength, checkOptions, DtypeError, showValue, ValueError } from '@spanframe/kernels';
import {
  type ArrayInput,
  heldVector,
  isListLike,
  TupleDtype,
  TupleVector,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import type { Name } from '../index/names.ts';

/** The options of the ways to build a `MultiIndex`. */
export interface MultiIndexOptions {
  /** The name of each level; by default those of the Series or indexes given. */
  names?: readonly Name[];
}

/** A user's list for each level, and the names of the levels. */
export function readLevels(
  operation: string,
  lists: Iterable<ArrayInput>,
  options?: MultiIndexOptions,
): { levels: Vector[]; names: readonly Name[] } {
  if (!isListLike(lists)) throw new DtypeError(`${operation}: expected a list of lists, not ${showValue(lists)}.`);
  const given = [...lists];
  if (given.length === 0) throw new ValueError(`${operation}: an index needs at least one level.`);
  const { names = given.map((list) => (heldVector(list) && (list as { name?: Name }).name) ?? null) } = checkOptions(
    operation,
    options,
    ['names'],
  );
  return { levels: given.map((list) => toVector(list)), names: checkNames(operation, names, given.length) };
}

/** A user's tuples or arrays. If there are none, only the names can say how many levels there are. */
export function readTuples(tuples: ArrayInput, names: readonly Name[] | undefined): TupleVector {
  const held = heldVector(tuples);
  if (held instanceof TupleVector) return held;
  const values = toVector(tuples, new TupleDtype(null)) as TupleVector;
  if (values.length > 0) return values;
  if (names?.length) return new TupleVector(names.map(() => toVector([])));
  throw new ValueError('MultiIndex: an empty list does not say how many levels there are. Give names.');
}

/** Returns `names` if there is one for each level. */
export function checkNames(operation: string, names: readonly Name[], levels: number): readonly Name[] {
  if (!Array.isArray(names)) throw new DtypeError(`${operation}: names must be a list, not ${showValue(names)}.`);
  checkLength(operation, 'the list of names', names.length, levels);
  return names;
}

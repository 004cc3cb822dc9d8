import { Bitmap, checkChoice, countByGroup, Selection } from '@spanframe/kernels';
import { equalVectors, tryUnify, unify, ValueTable, type Vector } from '@spanframe/vectors';

/** Whether to sort the result of a set operation. `null` sorts unless the result is simply one of the operands. */
export type SetSort = boolean | null;

/** An operation on two sets of labels. */
export type SetOperation = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/** Combines two vectors of labels. Only a union keeps repeats, as many as the side with the most has. */
export function combineSets(operation: SetOperation, left: Vector, right: Vector, sort: SetSort): Vector {
  checkChoice(operation, 'sort', sort, [true, false, null]);
  const [result, untouched] = combine(operation, left, right);
  return sort === true || (sort === null && !untouched) ? result.sortValues() : result;
}

function combine(operation: SetOperation, left: Vector, right: Vector): [result: Vector, untouched: boolean] {
  if (operation === 'difference') {
    const unrelated = right.length === 0 || !tryUnify([left, right]);
    return [among(left.unique(), right, false), unrelated];
  }
  if (operation === 'intersection') {
    const [a, b] = tryUnify([left, right]) ?? [left, right];
    return [among(a.unique(), b, true), equalVectors(a, b)];
  }
  const [a, b] = unify(operation, [left, right]);
  if (operation === 'symmetricDifference')
    return [among(a.unique(), b, false).concatSame([among(b.unique(), a, false)]), false];
  if (b.length === 0 || equalVectors(a, b)) return [a, true];
  return a.length === 0 ? [b, true] : [union(a, b), false];
}

function among(values: Vector, others: Vector, wanted: boolean): Vector {
  const codes = new ValueTable(others).find(values);
  return values.pick(new Selection(Bitmap.from(values.length, (row) => codes[row] >= 0 === wanted)));
}

function union(left: Vector, right: Vector): Vector {
  const both = left.concatSame([right]);
  const [codes, distinct] = both.factorize({ useNaSentinel: false });
  const count = (part: Int32Array) => countByGroup({ codes: part, count: distinct.length });
  const [inLeft, inRight] = [count(codes.subarray(0, left.length)), count(codes.subarray(left.length))];
  return distinct.repeat(inLeft.map((size, code) => Math.max(size, inRight[code])));
}

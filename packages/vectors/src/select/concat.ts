import type { Vector } from '../core/vector.ts';
import { unify } from '../dtype/unify.ts';

/** One or more vectors end to end, in a dtype that holds them all. */
export function concatVectors(operation: string, vectors: readonly Vector[]): Vector {
  if (vectors.length === 1) return vectors[0];
  const [first, ...rest] = unify(operation, vectors);
  return first.concatSame(rest);
}

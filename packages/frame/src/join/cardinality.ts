import { bothValid, checkChoice, Selection, showValue, ValueError } from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';

/** How many rows of each side may share a key. */
export type Cardinality = `${'one' | 'many'}_to_${'one' | 'many'}` | `${'1' | 'm'}:${'1' | 'm'}`;

const CARDINALITIES = ['one_to_one', 'one_to_many', 'many_to_one', 'many_to_many', '1:1', '1:m', 'm:1', 'm:m'] as const;

/** Refuses a key that repeats on a side where `validate` allows one row. Keys that can match nothing do not count. */
export function checkCardinality(
  operation: string,
  validate: Cardinality | undefined,
  keys: readonly Vector[],
  names: readonly (readonly string[])[],
  nullsEqual: boolean,
): void {
  if (validate === undefined) return;
  const limits = checkChoice(operation, 'validate', validate, CARDINALITIES).split(/_to_|:/);
  for (const [side, all] of keys.entries()) {
    if (limits[side].startsWith('m')) continue;
    const present = all
      .keys()
      .map(({ validity }) => validity)
      .reduce(bothValid);
    const key = nullsEqual || present === null ? all : all.pick(new Selection(present));
    const repeats = key.duplicated().bits.positions();
    if (repeats.length === 0) continue;
    const [text] = key.gather(repeats.subarray(0, 1)).toText();
    const where = `${side === 0 ? 'left' : 'right'} key ${names[side].map(showValue).join(', ')}`;
    throw new ValueError(
      `${operation}: not ${validate}, since ${text ?? '<NA>'} comes more than once in the ${where}.`,
    );
  }
}

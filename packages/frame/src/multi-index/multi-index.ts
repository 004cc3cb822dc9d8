import { checkOptions } from '@spanframe/kernels';
import { type ArrayInput, heldVector, TupleDtype, type TupleVector, toVector, type Vector } from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';
import { type Name, toName } from '../index/names.ts';

/** An index with several levels: each label is a tuple. */
export class MultiIndex extends Index<'tuple'> {
  readonly #names: readonly Name[];

  /** An index of tuples. */
  constructor(tuples: ArrayInput, options?: { names?: readonly Name[] }) {
    super(heldVector(tuples) ?? toVector(tuples, new TupleDtype(null)));
    const { names } = checkOptions('MultiIndex', options, ['names']);
    this.#names = this.levels.map((_, level) => toName(names?.[level]));
  }

  /** The name of each level. */
  override get names(): readonly Name[] {
    return this.#names;
  }

  /** For each level, its label in every row. */
  override get levels(): readonly Vector[] {
    return (this.labels as TupleVector).parts;
  }
}

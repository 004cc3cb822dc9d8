import { type Monotonicity, monotonicity, type Partition, searchRows, sequence } from '@spanframe/kernels';
import { represent, ValueTable, type Vector } from '@spanframe/vectors';
import { expandMatches, type JoinedRows, rowsByCode } from '../join/join-rows.ts';

/** A few labels, such as the ends of a slice, are found in a sorted index without the memory of a hash table. */
const MOST_SEARCHES = 32;

/** What is learnt about a vector of labels, each part on first use. */
export class LabelLookup {
  readonly #labels: Vector;
  #table: ValueTable | undefined;
  #members: Partition | null | undefined;
  #order: Monotonicity | undefined;
  #searches = 0;

  constructor(labels: Vector) {
    this.#labels = labels;
  }

  /** How the labels are ordered. Any missing one makes them unordered. */
  get order(): Monotonicity {
    const unordered = { increasing: false, decreasing: false, strict: false };
    this.#order ??= this.#labels.nullCount > 0 ? unordered : monotonicity(this.#labels.keys());
    return this.#order;
  }

  /** Whether no label repeats. Sorted labels answer without a table. */
  get isUnique(): boolean {
    const { increasing, decreasing, strict } = this.order;
    return increasing || decreasing ? strict : this.#hashed().book.firsts.length === this.#labels.length;
  }

  /** A pair for each match of each target, in the order of the targets; one with -1 for a target that has none. */
  match(targets: Vector): JoinedRows {
    if (
      this.#table === undefined &&
      targets.length === 1 &&
      this.#searches++ < MOST_SEARCHES &&
      this.order.increasing
    ) {
      return this.#search(targets);
    }
    if (this.#members === undefined) this.#members = rowsByCode(this.#hashed());
    return expandMatches('lookup', this.#hashed().find(targets), this.#members, true);
  }

  #search(target: Vector): JoinedRows {
    const [labels, wanted] = [this.#labels.keys(), represent(this.#labels.dtype, target).keys()];
    const [start, end] = (['left', 'right'] as const).map((side) => searchRows(labels, wanted, side)[0]);
    const right = end > start ? sequence(end - start, start) : Int32Array.of(-1);
    return { left: new Int32Array(right.length), right };
  }

  #hashed(): ValueTable {
    this.#table ??= new ValueTable(this.#labels);
    return this.#table;
  }
}

const lookups = /* @__PURE__ */ new WeakMap<Vector, LabelLookup>();

/** The lookup of a vector, shared by every index over it. */
export function lookupOf(labels: Vector): LabelLookup {
  if (!lookups.has(labels)) lookups.set(labels, new LabelLookup(labels));
  return lookups.get(labels) as LabelLookup;
}

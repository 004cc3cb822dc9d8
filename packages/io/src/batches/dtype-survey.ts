import {
  commonDtype,
  type Dtype,
  isIntegerDtype,
  NumericDtype,
  representAll,
  stringDtype,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import type { TableParser, TextTable } from '../text/text-table.ts';

/** Finds, for each column, the dtype that holds the values of every batch exactly. */
export class DtypeSurvey {
  readonly #dtypes = new Map<string, Dtype | null>();
  /** The integer columns that floats could not hold, and those that unsigned integers could not. */
  readonly #wide = new Set<string>();
  readonly #negative = new Set<string>();

  /** Takes one more batch into account. */
  add({ columns }: TextTable): this {
    for (const [name, vector] of columns) {
      const known = this.#dtypes.get(name) ?? null;
      const empty = vector.nullCount === vector.length;
      if (!empty && isIntegerDtype(vector)) this.#noteRange(name, vector);
      this.#dtypes.set(name, empty ? known : known ? this.#combine(name, known, vector.dtype) : vector.dtype);
    }
    return this;
  }

  /** Fixes the parser's dtypes, with `fallback` where no value was seen; and brings `table` to them. */
  settle({ plan }: TableParser, fallback: Dtype, table?: TextTable): void {
    for (const [name, found] of this.#dtypes) {
      const named = plan.typeOf(name);
      const type =
        named === 'category' || (typeof named === 'object' && named.tag !== 'interval')
          ? named
          : (found ?? named ?? fallback);
      plan.settled.set(name, type);
      if (named === undefined && found === null)
        table?.columns.set(name, (table.columns.get(name) as Vector).astype(fallback));
    }
  }

  #noteRange(name: string, vector: Vector): void {
    const ends = vector.gather(Int32Array.of(vector.argmin(), vector.argmax()));
    const [min, max] = ends.toArray({ bigint: true }).map(Number);
    if (min < 0) this.#negative.add(name);
    if (Math.max(-min, max) > Number.MAX_SAFE_INTEGER && !representAll(toDtype('float64'), vector))
      this.#wide.add(name);
  }

  #combine(name: string, known: Dtype, found: Dtype): Dtype {
    let dtype = known.equals(found) ? known : commonDtype(known, found);
    if (known instanceof NumericDtype !== found instanceof NumericDtype) dtype = undefined;
    else if (isIntegerDtype(known) && isIntegerDtype(found) && !known.equals(found)) dtype = toDtype('uint64');
    const loses =
      (dtype?.tag === 'float64' && this.#wide.has(name)) || (dtype?.tag === 'uint64' && this.#negative.has(name));
    return dtype === undefined || loses ? stringDtype : dtype;
  }
}

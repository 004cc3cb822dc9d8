import { isMissing } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { cannotHold, cast } from '../dtype/cast.ts';
import { type ArrowExtension, Dtype } from '../dtype/dtype.ts';
import { isNumericDtype } from '../dtype/predicates.ts';

/** What sets one carried type apart from the others. */
export interface ArrowTraits {
  readonly extension?: ArrowExtension;
  /** Whether the values are decimal numbers, which have an order and convert to other numbers. */
  readonly decimal?: boolean;
}

/** An Arrow type that is carried unchanged: its columns can be selected, joined, written and read, but not computed on. */
export class ArrowDtype extends Dtype<'arrow'> {
  /** Always `'arrow'`. */
  readonly tag = 'arrow';
  /** Such as `'list<int64>'` or `'decimal128(10, 2)'`. */
  readonly name: string;
  readonly #sample: () => Vector<'arrow'>;
  readonly #traits: ArrowTraits;

  /** `sample` gives any column of the type; columns of missing values are taken from it. */
  constructor(name: string, sample: () => Vector<'arrow'>, traits: ArrowTraits = {}) {
    super();
    this.name = name;
    this.#sample = sample;
    this.#traits = traits;
  }

  /** The extension type that the column came with. */
  override get extension(): ArrowExtension | null {
    return this.#traits.extension ?? null;
  }

  /** Only decimals have an order. */
  override get hasOrder(): boolean {
    return this.#traits.decimal ?? false;
  }

  /** Takes only missing values. */
  fromValues(values: readonly unknown[]): Vector<'arrow'> {
    const row = values.findIndex((value) => !isMissing(value));
    if (row >= 0) throw cannotHold(this, values[row], row, 'Build such a column with apache-arrow.');
    return this.#sample().gather(new Int32Array(values.length).fill(-1));
  }

  /** Decimals convert to numbers through their exact text. */
  override castTo(vector: Vector, target: Dtype): Vector | undefined {
    return this.#traits.decimal && isNumericDtype(target) ? cast(vector.astype('string'), target) : undefined;
  }
}

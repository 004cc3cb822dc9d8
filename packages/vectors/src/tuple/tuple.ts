import { showValue } from '@spanframe/kernels';

/** One key made of several values, such as a label of a `MultiIndex`. A plain array would be a list of keys. */
export class Tuple {
  /** The values, outermost level first. */
  readonly items: readonly unknown[];

  /** Use {@link tuple}. */
  constructor(items: readonly unknown[]) {
    this.items = items;
  }

  /** Such as `('a', 1)`. */
  toString(): string {
    return `(${this.items.map(showValue).join(', ')})`;
  }
}

/** One key made of several values. */
export function tuple(...items: unknown[]): Tuple {
  return new Tuple(items);
}

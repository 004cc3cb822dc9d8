import type { TemporalValues } from '../temporal/tags.ts';

/** The sides that an interval may include. */
export const CLOSED_SIDES = ['right', 'left', 'both', 'neither'] as const;

/** One of {@link CLOSED_SIDES}. */
export type Closed = (typeof CLOSED_SIDES)[number];

/** What an interval can start and end at. */
export type Endpoint = number | bigint | Exclude<TemporalValues[keyof TemporalValues], string>;

/** The values between two ends. */
export class Interval<E extends Endpoint = Endpoint> {
  /** The lower end. */
  readonly left: E;
  /** The upper end. */
  readonly right: E;
  /** The ends that belong to the interval. */
  readonly closed: Closed;

  /** An interval that is closed on the right, unless told otherwise. */
  constructor(left: E, right: E, options?: { closed?: Closed }) {
    this.left = left;
    this.right = right;
    this.closed = options?.closed ?? 'right';
  }

  /** Such as `(0, 5]`. */
  toString(): string {
    const [open, close] = { right: '(]', left: '[)', both: '[]', neither: '()' }[this.closed];
    return `${open}${this.left}, ${this.right}${close}`;
  }
}

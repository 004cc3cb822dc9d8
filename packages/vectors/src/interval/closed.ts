import { checkChoice } from '@spanframe/kernels';

/** The sides that an interval may include. */
export const CLOSED_SIDES = ['right', 'left', 'both', 'neither'] as const;

/** The ends that belong to an interval. */
export type Closed = (typeof CLOSED_SIDES)[number];

/** A user's choice of closed side. */
export function checkClosed(operation: string, closed: unknown): Closed {
  return checkChoice(operation, 'closed', closed, CLOSED_SIDES);
}

/** Whether the lower end belongs to the interval. */
export function includesLeft(closed: Closed): boolean {
  return closed === 'left' || closed === 'both';
}

/** Whether the upper end belongs to the interval. */
export function includesRight(closed: Closed): boolean {
  return closed === 'right' || closed === 'both';
}

/** Whether an interval that ends at a point shares it with one that starts there. */
export function meet(ending: Closed, starting: Closed): boolean {
  return includesRight(ending) && includesLeft(starting);
}

/** The closed side of an interval that includes the given ends. */
export function closedWith(left: boolean, right: boolean): Closed {
  if (left) return right ? 'both' : 'left';
  return right ? 'right' : 'neither';
}

/** An interval as text, such as `(0, 5]`. */
export function bracket(left: unknown, right: unknown, closed: Closed): string {
  return `${includesLeft(closed) ? '[' : '('}${left}, ${right}${includesRight(closed) ? ']' : ')'}`;
}

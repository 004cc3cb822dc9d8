import { Index } from '../index/base-index.ts';

/** An index of intervals. */
export class IntervalIndex extends Index<'interval'> {}

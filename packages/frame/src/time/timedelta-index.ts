import { Index } from '../index/base-index.ts';

/** An index of durations. */
export class TimedeltaIndex extends Index<'duration'> {}

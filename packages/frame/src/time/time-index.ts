import type { Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import type { Name } from '../index/names.ts';
import { TimedeltaIndex } from './timedelta-index.ts';

/** The index classes of the time dtypes. */
export interface TimeIndexClasses {
  duration: TimedeltaIndex;
}

/** The index over `labels`, if they are times that have a class of their own. */
export function timeIndex(labels: Vector, name: Name): Index | undefined {
  return labels.dtype.tag === 'duration' ? new TimedeltaIndex(labels, { name }) : undefined;
}

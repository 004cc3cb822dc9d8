import { checkOptions, DtypeError } from '@spanframe/kernels';
import { largestUnit, NANOS, parseDuration, Reading, Timedelta } from '@spanframe/time';
import { type ArrayInput, DurationDtype, type DurationVector, toDtype, toDurations } from '@spanframe/vectors';
import { forwardToLabels } from './index-members.ts';
import type { Forwarded, SharedMembers } from './members.ts';
import { checkList, RegularIndex, type TimeIndexOptions } from './regular-index.ts';
import type { TextSpan } from './temporal-index.ts';

export interface TimedeltaIndex extends Forwarded<SharedMembers['duration'], 'index'> {}

/**
 * An index of durations, with the members of a `DurationVector`.
 *
 * @example
 * new TimedeltaIndex(['1h', '90min']).totalSeconds(); // [3600, 5400]
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the members
export class TimedeltaIndex extends RegularIndex<'duration'> {
  static {
    forwardToLabels(TimedeltaIndex, 'duration');
  }

  /** Takes durations, their text, or numbers of nanoseconds. */
  constructor(data: ArrayInput, options?: TimeIndexOptions) {
    const checked = checkOptions('TimedeltaIndex', options, ['dtype', 'name', 'freq']);
    const dtype = checked.dtype ? toDtype(checked.dtype) : undefined;
    if (dtype && !(dtype instanceof DurationDtype))
      throw new DtypeError(`TimedeltaIndex: ${dtype} holds no durations.`);
    const list = checkList('TimedeltaIndex', data);
    super(toDurations(list, { operation: 'TimedeltaIndex', into: dtype?.unit }), data, checked);
  }

  /** As the end of a slice, text runs through its finest non-zero part: `'1 day'` takes in that whole day. */
  protected spanOf(text: string): TextSpan | undefined {
    if (parseDuration(text, new Reading())) return undefined;
    const first = new Timedelta(text);
    const { unit } = this.labels as DurationVector;
    const rest = (NANOS[largestUnit(first.value)] - 1n) / NANOS[unit];
    return { first, last: first.add(Timedelta.fromTicks(rest, unit)), partial: false };
  }
}

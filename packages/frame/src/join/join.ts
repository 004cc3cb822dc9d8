import { checkOptions, OptionError } from '@spanframe/kernels';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Schema } from '../frame/schema.ts';
import { type MergeOptions, mergeFrames } from './merge.ts';
import { type JoinKeys, toSide } from './merge-keys.ts';

/** The options of `join`. It is a left join by default, and names that both sides have need `suffixes`. */
export interface JoinOptions<L = Schema>
  extends Pick<MergeOptions, 'how' | 'sort' | 'suffixes' | 'validate' | 'nullsEqual'> {
  /** The keys to look up in the other side's index; by default this side's own labels. */
  on?: JoinKeys<L>;
}

/** What `DataFrame.join` does: merges with the index of one or more others. */
export function joinOnIndex(frame: DataFrame, others: unknown, options?: JoinOptions): DataFrame {
  const known = ['on', 'how', 'sort', 'suffixes', 'validate', 'nullsEqual'] as const;
  const { on, how = 'left', suffixes = ['', ''], ...rest } = checkOptions('join', options, known);
  if (Array.isArray(others) && (on !== undefined || options?.suffixes))
    throw new OptionError('join: a list of frames is joined on the index alone, and takes no suffixes.');
  const keys = how === 'cross' ? { leftOn: on } : { leftOn: on, leftIndex: on === undefined, rightIndex: true };
  return [others]
    .flat()
    .reduce<DataFrame>(
      (left, right) => mergeFrames('join', left, toSide('join', right), { ...rest, ...keys, how, suffixes }),
      frame,
    );
}

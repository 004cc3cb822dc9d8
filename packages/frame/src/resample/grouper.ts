import { checkOptions } from '@spanframe/kernels';
import type { FrequencyLike } from '@spanframe/time';
import type { Groupable } from '../groupby/columns.ts';
import type { FoundKey } from '../groupby/keys.ts';
import type { Level } from '../index/names.ts';
import { resampleData, timeKey } from './resampled.ts';
import { BIN_OPTIONS, type BinOptions } from './rule.ts';

/** The options of a `Grouper`. */
export interface GrouperOptions<Key extends string = string> extends BinOptions {
  /** The column to group by; by default, the index. */
  key?: Key;
  /** The level of the index to group by. */
  level?: Level;
  /** Cuts the times into bins of this frequency, as `resample` does. */
  freq?: FrequencyLike;
}

/**
 * A key for `groupby` that cuts a column or a level into bins of time. Beside other keys, it makes no empty groups.
 *
 * @example
 * sales.groupby(['shop', new Grouper({ key: 'sold', freq: 'W' })]).sum();
 */
export class Grouper<const Key extends string = never> {
  /** What it was made with. */
  readonly options: GrouperOptions<Key>;

  /** A key by a column, a level or the index. */
  constructor(options: GrouperOptions<Key>) {
    this.options = { ...checkOptions('Grouper', options, ['key', 'level', 'freq', ...BIN_OPTIONS]) };
  }
}

/** The key that a `Grouper` makes of `data`. */
export function grouperKey(data: Groupable, { options: { key, freq, ...options } }: Grouper<string>): FoundKey {
  const found = timeKey('groupby', data, key, options.level);
  if (freq === undefined) return found;
  const { groups, labels, rowOrder, checkAggregable } = resampleData(data, freq, { ...options, on: key });
  checkAggregable();
  return { ...found, values: labels.values.gather(groups.codes), grouping: { groups, labels, rowOrder } };
}

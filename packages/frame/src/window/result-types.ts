import type { Tag } from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Series } from '../series/series.ts';

type WindowTag<T extends Tag> = T extends 'duration' ? T : 'float64';

/** `D` without its keys `K`, after a statistic of windows. The column `On` is kept as it is. */
export type Slid<D, K = never, On = never> =
  D extends Series<infer T>
    ? Series<WindowTag<T>>
    : D extends DataFrame<infer S>
      ? DataFrame<{ [C in keyof S as Exclude<C, K>]: C extends On ? S[C] : WindowTag<S[C]> }>
      : never;

/** The same for a statistic that is a plain number whatever the column. */
export type Scored<D, K = never, On = never> =
  D extends DataFrame<infer S>
    ? DataFrame<{ [C in keyof S as Exclude<C, K>]: C extends On ? S[C] : 'float64' }>
    : Series<'float64'>;

/** What `cov` and `corr` give for `D` and `Other`. */
export type Related<D, Other> = D | Other extends Series ? Series<'float64'> : DataFrame<Record<string, 'float64'>>;

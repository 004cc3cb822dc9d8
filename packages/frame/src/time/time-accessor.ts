import { DtypeError } from '@spanframe/kernels';
import { type Tag, TemporalVector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import type { Series } from '../series/series.ts';
import { type Forwarded, forwardMembers, memberNames, type SharedMembers } from './members.ts';

/** The type of `series.dt`, which has no members unless the Series may hold times. */
export type TimeAccessorOf<T extends Tag> = {
  [K in Tag]: K extends keyof SharedMembers ? Forwarded<SharedMembers[K], 'series'> : never;
}[T];

/** The members of a Series of times, as `series.dt`. They are those of its vector, and give Series. */
export class TimeAccessor {
  readonly #series: Series;

  static {
    forwardMembers(TimeAccessor, Object.values(memberNames()).flat(), {
      values: (self) => self.#series.values.decoded(),
      column: (self, column) => self.#series.withValues(column),
      frame: (self, columns) => DataFrame.fromColumns(Object.keys(columns), Object.values(columns), self.#series.index),
    });
  }

  /** Refuses a Series that does not hold times. */
  constructor(series: Series) {
    if (!(series.values.sliceRows(0, 0).decoded() instanceof TemporalVector)) {
      throw new DtypeError(`dt: the Series is ${series.dtype}. Convert it with toDatetime() or toTimedelta().`);
    }
    this.#series = series;
  }
}

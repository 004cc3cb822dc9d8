/** A field that counts `size` nanoseconds within `period`; without a period, it counts from zero. */
export type CyclicField = readonly [size: bigint, period?: bigint];

/** The fields of a duration. `N` is a number for one duration, and a column for many. */
export interface DurationFields<N> {
  /** The whole days, rounded down: the only field that can be negative. */
  readonly days: N;
  /** The seconds after {@link days}, from 0 to 86,399. */
  readonly seconds: N;
  /** The microseconds after {@link seconds}, from 0 to 999,999. */
  readonly microseconds: N;
  /** The nanoseconds after {@link microseconds}, from 0 to 999. */
  readonly nanoseconds: N;
}

/** A duration as days, rounded down, and the parts of a clock that counts forward from them. */
export type DurationComponents<N> = {
  readonly [Part in 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds']: N;
};

/** How to compute {@link DurationFields}. */
export const DURATION_FIELDS: DurationFields<CyclicField> & Record<string, CyclicField> = {
  days: [86_400_000_000_000n],
  seconds: [1_000_000_000n, 86_400_000_000_000n],
  microseconds: [1_000n, 1_000_000_000n],
  nanoseconds: [1n, 1_000n],
};

/** How to compute {@link DurationComponents}. */
export const DURATION_COMPONENTS: DurationComponents<CyclicField> = {
  days: [86_400_000_000_000n],
  hours: [3_600_000_000_000n, 86_400_000_000_000n],
  minutes: [60_000_000_000n, 3_600_000_000_000n],
  seconds: [1_000_000_000n, 60_000_000_000n],
  milliseconds: [1_000_000n, 1_000_000_000n],
  microseconds: [1_000n, 1_000_000n],
  nanoseconds: [1n, 1_000n],
};

import { BooleanVector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import { forwardMembers, memberNames, type SharedMembers } from './members.ts';

/** Gives an index class the members of its vector. Columns become indexes, except masks. */
export function forwardToLabels(Class: { prototype: Index }, kind: keyof SharedMembers): void {
  forwardMembers(Class, memberNames()[kind], {
    values: (index) => index.values,
    column: (index, column) => (column instanceof BooleanVector ? column : index.withLabels(column)),
    // As in pandas, the components of durations are numbered, and an ISO calendar stands under its dates.
    frame: (index, columns) =>
      DataFrame.fromColumns(Object.keys(columns), Object.values(columns), kind === 'duration' ? null : index),
  });
}

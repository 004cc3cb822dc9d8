import { checkChoice, checkInteger, rowComparator, sequence, sortRows } from '@spanframe/kernels';
import { sortKeys, type Vector } from '@spanframe/vectors';

/** Which of the rows that tie for the last place are kept. */
export type KeepTies = 'first' | 'last' | 'all';

/** The `n` rows with the greatest or least keys, in that order. Missing values come last. */
export function extremeRowsOf(
  operation: 'nlargest' | 'nsmallest',
  columns: readonly Vector[],
  n: number,
  keep: KeepTies = 'first',
): Int32Array {
  checkChoice(operation, 'keep', keep, ['first', 'last', 'all']);
  const keys = columns.flatMap((column) => sortKeys(operation, column, { ascending: operation === 'nsmallest' }));
  const { length } = columns[0];
  let count = Math.max(0, Math.min(checkInteger(operation, 'n', n), length));
  const latestFirst = { values: sequence(length), validity: null, descending: true };
  const order = sortRows(keep === 'last' && count < length ? [...keys, latestFirst] : keys);
  const compare = rowComparator(keys, keys);
  while (keep === 'all' && count > 0 && count < length && compare(order[count - 1], order[count]) === 0) count++;
  return order.slice(0, count);
}

import { showValue } from '@spanframe/kernels';
import { printList } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';

/** An index in pandas' layout. */
export function printIndex(index: Index): string {
  const labels = printList(index.length, (rows) => index.pick(rows).values);
  const details = index.nlevels > 1 ? [`names=${showValue(index.names)}`] : [`dtype='${index.dtype}'`];
  if (index.name !== null) details.push(`name=${showValue(index.name)}`);
  if (labels.includes(', ..., ')) details.push(`length=${index.length}`);
  if ('freqstr' in index && index.freqstr) details.push(`freq='${index.freqstr}'`);
  return `${index.constructor.name}(${[labels, ...details].join(', ')})`;
}

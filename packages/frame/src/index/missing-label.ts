import { LookupError, SpanframeError, showValue, suggestion } from '@spanframe/kernels';
import { scalarVector, type Vector } from '@spanframe/vectors';
import { nearestLabels } from './nearest-label.ts';

/** Past this many labels, comparing spellings with all of them would make an error slow. */
const MOST_SPELLINGS = 10_000;

/** The error for a label that is not among `labels`. It suggests the nearest one. */
export function missingLabel(operation: string, labels: Vector, label: unknown): LookupError {
  return new LookupError(`${operation}: there is no label ${showValue(label)}.${hint(labels.decoded(), label)}`);
}

function hint(labels: Vector, label: unknown): string {
  if (labels.dtype.tag === 'string') {
    const known = labels.sliceRows(0, Math.min(labels.length, MOST_SPELLINGS)).dropna();
    return suggestion(String(label), known.toArray() as string[]);
  }
  try {
    const sorted = labels.dropna().unique().sortValues();
    const rows = nearestLabels('lookup', sorted, scalarVector(label), { method: 'nearest' });
    return rows[0] < 0 ? '' : ` The nearest is ${sorted.gather(rows).toText()[0]}.`;
  } catch (error) {
    // The label is of a kind that has no distance to these.
    if (error instanceof SpanframeError) return ` The labels are ${labels.dtype}.`;
    throw error;
  }
}

import {
  CLOSED_SIDES,
  IntervalDtype,
  missingVector,
  type StringVector,
  stringDtype,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { SKIPPED, TEXT } from '../text/column-sink.ts';
import { tryConvert } from '../text/convert-column.ts';
import { inferColumn } from '../text/infer-column.ts';
import { joinEnds } from '../text/parse-intervals.ts';
import { keepRows } from '../text/text-column.ts';
import { splitObjects } from './nested-columns.ts';
import type { RawColumn } from './record-reader.ts';

const MEMBERS = ['left', 'right', 'closed'];

/** Intervals from objects with `left`, `right` and `closed`. What `dtype` leaves open is inferred. */
export function parseIntervalObjects({ values }: RawColumn, budget: Budget, dtype?: IntervalDtype): Vector {
  const { columns, length } = splitObjects(values as StringVector, budget, (name) =>
    MEMBERS.includes(name) ? TEXT : SKIPPED,
  );
  const [left, right, sides] = MEMBERS.map(
    (name) => (columns.get(name)?.values ?? missingVector(stringDtype, length)) as StringVector,
  );
  const [first] = sides.dropna();
  const closed = dtype?.closed ?? CLOSED_SIDES.find((side) => side === first) ?? 'right';
  const text = keepRows(left, (row) => (sides.get(row) ?? closed) === closed).concatSame([right]);
  const ends = dtype?.subtype ? tryConvert(text, dtype.subtype, { seen: {} }) : inferColumn(text, { seen: {} });
  return (
    joinEnds(ends.sliceRows(0, length), ends.sliceRows(length, 2 * length), closed) ??
    missingVector(new IntervalDtype(toDtype('float64'), closed), length)
  );
}

import { type Closed, IntervalVector, type StringVector, stringDtype, tryUnify, type Vector } from '@spanframe/vectors';
import { keepRows, mapText } from './text-column.ts';

const INTERVAL = /^([[(]) ?([^,;]{1,64}?)[,;] ?([^,;]{1,64}?) ?([\])])$/;
const SIDES: Record<string, Closed> = { '(]': 'right', '[)': 'left', '[]': 'both', '()': 'neither' };

/** The closed side of an interval as it prints, such as `(0, 5]`; `undefined` for other text. */
export function closedSideOf(cell: string): Closed | undefined {
  const parts = INTERVAL.exec(cell);
  return parts ? SIDES[parts[1] + parts[4]] : undefined;
}

/** Printed intervals with one closed side, missing where they have another or `readEnds` cannot read them. */
export function parseIntervals(
  text: StringVector,
  closed: Closed,
  readEnds: (ends: StringVector) => Vector,
): Vector | undefined {
  const side = (group: number) =>
    mapText(text, (cell) => (closedSideOf(cell) === closed ? INTERVAL.exec(cell)?.[group] : undefined));
  // As one column, both sides get one dtype.
  const ends = readEnds(side(2).concatSame([side(3)]));
  return joinEnds(ends.sliceRows(0, text.length), ends.sliceRows(text.length, ends.length), closed);
}

/** The intervals between two columns of ends, missing where those make none. Text makes no intervals at all. */
export function joinEnds(lower: Vector, upper: Vector, closed: Closed): Vector | undefined {
  const [left, right] = tryUnify([lower, upper]) ?? [];
  if (!left || [stringDtype.tag, 'boolean', 'interval'].includes(left.dtype.tag)) return undefined;
  const { trueBits } = left.le(right);
  const sound = (ends: Vector) => keepRows(ends, (row) => trueBits.get(row));
  return IntervalVector.fromArrays(sound(left), sound(right), { closed });
}

import { concatBits, ParseError, sequence, showValue } from '@spanframe/kernels';
import { type Data, DataType, makeData, Struct } from 'apache-arrow';
import { rowProps, validityOfData } from '../arrow/buffers.ts';
import { fromArrow } from '../arrow/from-arrow.ts';
import { toArrowColumn } from '../arrow/to-arrow.ts';
import type { ArrowExtension } from '../dtype/dtype.ts';
import { intervalsFromEnds } from './build.ts';
import { CLOSED_SIDES, type Closed } from './closed.ts';
import { numbersOf } from './end-kind.ts';
import type { IntervalDtype } from './interval-dtype.ts';
import type { IntervalVector } from './interval-vector.ts';

const EXTENSION_NAME = 'pandas.interval';

/** The extension type that pandas uses, with the type of the ends as pyarrow spells it. */
export function intervalExtension({ subtype, closed }: IntervalDtype): ArrowExtension {
  const spelling = String(subtype)
    .replace('float64', 'double')
    .replace('float32', 'float')
    .replace('timedelta64', 'duration')
    .replace('datetime64', 'timestamp')
    .replace(', ', ', tz=');
  return { name: EXTENSION_NAME, metadata: JSON.stringify({ subtype: spelling, closed }) };
}

/** A struct of `left` and `right`. Both are null under a missing interval, since pandas reads only their validity. */
export function intervalsToArrow(intervals: IntervalVector): Data {
  const { left, right, length } = intervals;
  // The IPC writer of apache-arrow merges neighbouring buffers that overlap in memory, which corrupts the file.
  // So the struct gets a bitmap of its own, and right ends that overlap the left ones, as breaks do, are copied.
  const validity = intervals.validity && concatBits([intervals.validity]);
  const apart = overlap(numbersOf(left), numbersOf(right)) ? right.gather(sequence(length)) : right;
  const columns = [toArrowColumn(left, 'left'), toArrowColumn(apart, 'right')];
  const type = new Struct(columns.map(({ field }) => field));
  return makeData({ type, ...rowProps({ length, validity }), children: columns.map(({ data }) => data) });
}

/** Wraps a struct that is marked as intervals, after checking its ends. */
export function intervalsFromArrow(data: Data, extension: ArrowExtension | null): IntervalVector | undefined {
  if (extension?.name !== EXTENSION_NAME || !DataType.isStruct(data.type)) return undefined;
  const fields = data.type.children;
  const [left, right] = ['left', 'right'].map((name) => {
    const place = fields.findIndex((field) => field.name === name);
    if (place < 0) throw new ParseError(`fromArrow: a column of intervals has no field '${name}'.`);
    return fromArrow(data.children[place], fields[place]).sliceRows(0, data.length).restrict(validityOfData(data));
  });
  return intervalsFromEnds('fromArrow', left, right, closedIn(extension.metadata));
}

function closedIn(metadata: string): Closed {
  const [, text] = /"closed"\s*:\s*"(\w+)"/.exec(metadata) ?? [];
  const closed = CLOSED_SIDES.find((side) => side === text);
  if (closed) return closed;
  throw new ParseError(`fromArrow: the metadata ${showValue(metadata)} of a column of intervals names no closed side.`);
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return (
    a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength
  );
}

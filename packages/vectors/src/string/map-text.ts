import { asValidity, Bitmap } from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { int64Vector, type NumericVector } from '../numeric/numeric-vector.ts';
import { StringVector } from './string-vector.ts';
import { StringBuilder } from './utf8.ts';

/** A function of one present row, which is the bytes from `start` up to `end`. */
export type RowFunction<R> = (start: number, end: number, row: number) => R;

/** Tests each present row. */
export function testRows(text: StringVector, test: RowFunction<boolean>): BooleanVector {
  const { offsets } = text.data;
  const bits = Bitmap.from(text.length, (row) => text.isValid(row) && test(offsets[row], offsets[row + 1], row));
  return new BooleanVector(bits, text.validity);
}

/** A whole number for each present row. */
export function measureRows(text: StringVector, measure: RowFunction<number>): NumericVector<'int64'> {
  const { offsets } = text.data;
  const sizes = new Int32Array(text.length);
  for (let row = 0; row < sizes.length; row++)
    if (text.isValid(row)) sizes[row] = measure(offsets[row], offsets[row + 1], row);
  return int64Vector(sizes, text.validity);
}

/** Keeps a run of the bytes of each present row, without decoding it. `null` makes the row missing. */
export function cutRows(
  text: StringVector,
  cut: RowFunction<readonly [from: number, to: number] | null>,
): StringVector {
  const { offsets, bytes } = text.data;
  return buildRows(text, (builder, row) => {
    const run = cut(offsets[row], offsets[row + 1], row);
    return run && builder.writeBytes(bytes, run[0], Math.max(run[0], run[1]));
  });
}

/** Decodes and changes each present row, for the work that needs Unicode's tables or a pattern. */
export function mapText(text: StringVector, change: (value: string, row: number) => string | null): StringVector {
  return buildRows(text, (builder, row) => {
    const changed = change(text.valueAt(row), row);
    return changed === null ? null : builder.write(changed);
  });
}

function buildRows(
  text: StringVector,
  write: (builder: StringBuilder, row: number) => StringBuilder | null,
): StringVector {
  const { offsets } = text.data;
  const builder = new StringBuilder(text.length, offsets[text.length] - offsets[0]);
  const present = Bitmap.from(text.length, (row) => {
    const written = text.isValid(row) && write(builder, row) !== null;
    builder.endRow();
    return written;
  });
  return new StringVector(
    builder.finish(),
    present.count === text.validity?.count ? text.validity : asValidity(present),
  );
}

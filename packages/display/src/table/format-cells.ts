import { cellsOf, type DisplayOptions } from '@spanframe/frame';
import { isPlainObject, OptionError, showValue } from '@spanframe/kernels';
import { Period, Timedelta, Timestamp } from '@spanframe/time';
import { toVector, type Vector } from '@spanframe/vectors';

/**
 * How values are written: the options of `Intl.NumberFormat` for numbers; a pattern such as `'%H:%M'` for durations and
 * timestamps, or `'short'` for `1d 2h`; or a function of each present value.
 */
export type CellFormat = (Intl.NumberFormatOptions & { locale?: string }) | string | ((value: never) => string);

/** The text of each cell of a column. */
export function formatCells(
  name: string,
  column: Vector,
  format: CellFormat | undefined,
  display: DisplayOptions,
): string[] {
  if (format === undefined) return cellsOf(column, display);
  const write = writerFor(name, format);
  const values = column.toArray({ bigint: typeof format !== 'function' });
  return cellsOf(
    toVector(
      values.map((value) => (value === null ? column.dtype.missingText : write(value))),
      'string',
    ),
    display,
  );
}

function writerFor(name: string, format: CellFormat): (value: unknown) => string {
  if (typeof format === 'function') return (value) => String(format(value as never));
  const numbers = isPlainObject(format)
    ? new Intl.NumberFormat((format.locale as string) ?? 'en-US', format)
    : undefined;
  return (value) => {
    if (numbers && (typeof value === 'number' || typeof value === 'bigint')) return numbers.format(value);
    if (typeof format === 'string' && value instanceof Timedelta)
      return value.format(format === 'short' ? undefined : format);
    if (typeof format === 'string' && (value instanceof Timestamp || value instanceof Period))
      return value.strftime(format);
    throw new OptionError(
      `The format ${showValue(format)} does not suit ${showValue(value)} in column ${showValue(name)}.`,
    );
  };
}

import { checkOptions, LengthError, OptionError, sequence, showValue } from '@spanframe/kernels';
import { ListVector, type Vector } from '@spanframe/vectors';
import { columnPositions } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Series } from '../series/series.ts';

/** The options of `explode`. */
export interface ExplodeOptions {
  /** Numbers the rows from zero, instead of repeating their labels. */
  ignoreIndex?: boolean;
}

/** A row for each item of the lists in some columns, which must be equally long row by row. */
export function explodeFrame(frame: DataFrame, columns: unknown, options?: ExplodeOptions): DataFrame {
  const { ignoreIndex } = checkOptions('explode', options, ['ignoreIndex']);
  const flat = new Map(
    columnPositions('explode', frame, columns).map((place) => [place, flatten(frame.vectors[place])]),
  );
  if (flat.size === 0) throw new OptionError('explode: give at least one column.');
  const [[first, { rows }]] = flat;
  for (const [place, own] of flat) {
    const odd = (own.rows.length > rows.length ? own.rows : rows).findIndex((_, at) => own.rows[at] !== rows[at]);
    if (odd < 0) continue;
    const [a, b] = [first, place].map((at) => showValue(frame.columns[at]));
    throw new LengthError(`explode: the lists of ${a} and ${b} differ in length at row ${rows[odd - 1]}.`);
  }
  return frame.mapColumns(
    (column, place) => flat.get(place)?.items ?? column.gather(rows),
    ignoreIndex ? null : frame.index.pick(rows),
  );
}

/** A row for each item of the lists in a Series. */
export function explodeSeries(series: Series, options?: ExplodeOptions): Series {
  const { vectors, index } = explodeFrame(series.toFrame('0'), '0', options);
  return series.withValues(vectors[0], index);
}

/** As in pandas, a value that is no list stays as it is. */
function flatten(column: Vector): { items: Vector; rows: Int32Array } {
  return column instanceof ListVector ? column.flatten() : { items: column, rows: sequence(column.length) };
}

import { cellsOf, DataFrame, getDisplayOptions, Series, visibleRows } from '@spanframe/frame';
import { checkChoice, checkOptions, DtypeError, showValue } from '@spanframe/kernels';
import { isNumericDtype, isTimedeltaDtype, type Vector } from '@spanframe/vectors';
import { type ColorScale, scaleColors } from './color-scale.ts';
import { type CellFormat, formatCells } from './format-cells.ts';

/** Which cells of a column stand out: the least, the greatest, the missing ones, or those that pass a test. */
export type Highlight = 'min' | 'max' | 'missing' | ((value: never, row: number) => boolean);

/** How a table is laid out. Each of the objects is keyed by column name. */
export interface TableOptions {
  /** The most rows to show in full; all by default. */
  rows?: number;
  /** Shows the index (the default). */
  index?: boolean;
  /** A title for the table. */
  caption?: string;
  /** The columns to leave out. */
  hide?: readonly string[];
  /** How the values of a column are written. */
  formats?: Record<string, CellFormat>;
  /** The cells that stand out. */
  highlight?: Record<string, Highlight>;
  /** Shades a column of numbers or durations from its least value to its greatest. Markdown has no colours. */
  colorScale?: Record<string, ColorScale>;
}

/** One column of a table, ready to be written in any markup. Its text is not yet escaped. */
export interface TableColumn {
  readonly header: string;
  readonly role: 'label' | 'text' | 'number';
  readonly cells: readonly {
    text: string;
    highlighted: boolean;
    colors: { background: string; text: string } | null;
  }[];
}

/** A table in no particular markup. */
export interface TableModel {
  readonly caption: string | undefined;
  readonly columns: readonly TableColumn[];
  readonly length: number;
  /** The place at which rows were left out, or -1. */
  readonly gap: number;
}

/** A frame, or the frame of a Series. */
export function asFrame(operation: string, data: DataFrame | Series): DataFrame {
  if (data instanceof Series) return data.toFrame(data.name ?? 'value');
  if (data instanceof DataFrame) return data;
  throw new DtypeError(`${operation}: expected a DataFrame or a Series, not ${showValue(data)}.`);
}

/** Lays out the rows that are shown. Extremes and colours are judged by the whole column. */
export function tableModel(operation: string, data: DataFrame | Series, options?: TableOptions): TableModel {
  const known = ['rows', 'index', 'caption', 'hide', 'formats', 'highlight', 'colorScale'] as const;
  const {
    rows: limit = Infinity,
    index = true,
    caption,
    hide = [],
    ...styles
  } = checkOptions(operation, options, known);
  const frame = asFrame(operation, data);
  const [formats, highlights, scales] = [styles.formats, styles.highlight, styles.colorScale].map(
    (given) => new Map(Object.entries(given ?? {})),
  );
  for (const name of [...hide, ...formats.keys(), ...highlights.keys(), ...scales.keys()]) frame.col(name);

  const display = getDisplayOptions({ rows: limit, columnWidth: Infinity });
  const rows = visibleRows(frame.length, display);
  const labels = (index ? frame.index.pick(rows).levels : []).map((level, place): TableColumn => {
    const cells = cellsOf(level, display).map((text) => ({ text, highlighted: false, colors: null }));
    return { header: frame.index.names[place] ?? '', role: 'label', cells };
  });
  const columns = frame.columns
    .filter((name) => !hide.includes(name))
    .map((name): TableColumn => {
      const { values } = frame.col(name);
      const marked = highlighted(values, rows, highlights.get(name) as Highlight | undefined);
      const colors = scales.has(name) ? scaleColors(name, values, rows, scales.get(name) as ColorScale) : [];
      const texts = formatCells(name, values.gather(rows), formats.get(name) as CellFormat | undefined, display);
      const numeric = (isNumericDtype(values) && values.dtype.tag !== 'boolean') || isTimedeltaDtype(values);
      const cells = texts.map((text, at) => ({ text, highlighted: marked[at] ?? false, colors: colors[at] ?? null }));
      return { header: name, role: numeric ? 'number' : 'text', cells };
    });
  return {
    caption,
    columns: [...labels, ...columns],
    length: rows.length,
    gap: rows.length < frame.length ? rows.length / 2 : -1,
  };
}

function highlighted(column: Vector, rows: Int32Array, rule: Highlight | undefined): readonly (boolean | null)[] {
  if (rule === undefined) return [];
  const shown = column.gather(rows);
  if (typeof rule === 'function')
    return shown.toArray().map((value, at) => value !== null && rule(value as never, rows[at]));
  if (checkChoice('highlight', 'the rule', rule, ['min', 'max', 'missing']) === 'missing')
    return shown.isna().toArray();
  return shown.eq(column[rule as 'min' | 'max']({ bigint: true })).toArray();
}

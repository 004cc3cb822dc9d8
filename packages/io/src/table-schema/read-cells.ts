import { isPlainObject, OptionError, showValue } from '@spanframe/kernels';
import type { StringVector } from '@spanframe/vectors';
import { findLayout } from '../csv/find-layout.ts';
import { syntaxOf } from '../csv/options.ts';
import { CsvScanner } from '../csv/scanner.ts';
import type { Budget } from '../input/limits.ts';
import { countLines } from '../text/ascii.ts';
import { ColumnSink, TEXT } from '../text/column-sink.ts';
import { WordList } from '../text/text-column.ts';
import type { TableDialect, Violation } from './types.ts';

/** A CSV file as text, before any schema is applied. */
export interface Cells {
  /** The header; `null` if the file has none. */
  readonly labels: readonly string[] | null;
  /** Empty cells are empty text. Only a cell that a row lacks, or a `nullSequence`, is missing. */
  readonly columns: readonly StringVector[];
  /** The line that each row starts on. */
  readonly lines: readonly number[];
  /** The rows that have too few or too many cells. */
  readonly uneven: readonly Violation[];
  /** The rows that have nothing in them, which are left out. */
  readonly blank: readonly Violation[];
}

/** Splits CSV as a Table Dialect says. Without one, the delimiter is worked out, and padding is dropped. */
export function readCells(bytes: Uint8Array, dialect: TableDialect | undefined, fields: number, budget: Budget): Cells {
  const { header = true, headerRows = [1], headerJoin = ' ', commentRows = [], nullSequence } = checkDialect(dialect);
  const scanner = scannerOf(bytes, dialect, budget);
  let [rowNumber, line, counted] = [0, scanner.line(scanner.at), scanner.at];
  const nextRow = () => {
    while (scanner.at < bytes.length) {
      if (commentRows.includes(++rowNumber)) scanner.skipLine();
      else if (!scanner.skipComment()) break;
    }
    line += countLines(bytes, counted, Math.min(scanner.at, bytes.length));
    counted = scanner.at;
    return scanner.at < bytes.length;
  };

  const top: string[][] = [];
  while (header && (top.length === 0 || rowNumber < Math.max(...headerRows)) && nextRow()) {
    const cells = scanner.row();
    if (headerRows.includes(rowNumber) || rowNumber > Math.max(...headerRows)) top.push(cells);
  }
  const labels = header ? joinHeader(top, headerJoin) : null;
  const width = labels?.length ?? fields;
  budget.check('maxColumns', width, 'the number of columns');

  let capacity = 64;
  const sinks = Array.from({ length: width }, () => new ColumnSink(TEXT, capacity, bytes.length));
  const [lines, uneven, blank]: [number[], Violation[], Violation[]] = [[], [], []];
  while (nextRow()) {
    const row = lines.length;
    if (row === capacity) {
      capacity *= 2;
      for (const sink of sinks) sink.grow(capacity);
    }
    const { count, filled } = readRow(scanner, sinks, row);
    if (!filled) {
      blank.push({ code: 'blankRow', row, line, field: null, reason: 'The row is blank.' });
      continue;
    }
    budget.spend('maxImpliedCells', Math.max(0, width - count), 'the number of cells that rows leave out');
    for (const sink of sinks.slice(count)) sink.putMissing(row);
    if (count !== width)
      uneven.push({
        code: 'cells',
        row,
        line,
        field: labels?.[count] ?? null,
        reason: `The row has ${count} cells, but the header has ${width}.`,
      });
    lines.push(line);
  }
  const nulls = new WordList(nullSequence === undefined ? [] : [nullSequence]);
  return {
    labels,
    columns: sinks.map((sink) => nulls.blank(sink.finish(lines.length) as StringVector)),
    lines,
    uneven,
    blank,
  };
}

function readRow(scanner: CsvScanner, sinks: readonly ColumnSink[], row: number): { count: number; filled: boolean } {
  let [count, filled] = [0, false];
  for (let more = true; more; count++) {
    more = scanner.cell();
    filled ||= scanner.quoted || scanner.start < scanner.end;
    sinks[count]?.putText(row, scanner.source, scanner.start, scanner.end);
  }
  return { count, filled };
}

function checkDialect(dialect: TableDialect | undefined): TableDialect {
  if (dialect === undefined) return {};
  const isRows = (rows: unknown) =>
    rows === undefined || (Array.isArray(rows) && rows.length < 2 ** 16 && rows.every(Number.isSafeInteger));
  const isText = (text: unknown) => text === undefined || typeof text === 'string';
  const sound =
    isPlainObject(dialect) &&
    [dialect.headerRows, dialect.commentRows].every(isRows) &&
    [dialect.headerJoin, dialect.nullSequence, dialect.commentChar].every(isText);
  if (sound) return dialect;
  throw new OptionError(`the dialect is not a valid Table Dialect: ${showValue(JSON.stringify(dialect))}.`);
}

function scannerOf(bytes: Uint8Array, dialect: TableDialect | undefined, budget: Budget): CsvScanner {
  const given = syntaxOf({
    delimiter: dialect?.delimiter,
    quote: dialect?.quoteChar,
    escape: dialect?.escapeChar,
    comment: dialect?.commentChar,
  });
  const trim = dialect === undefined ? 'both' : dialect.skipInitialSpace ? 'start' : 'none';
  const { syntax, rows } = findLayout(
    bytes,
    { syntax: { ...given, trim }, skipRows: dialect && 0, hasHeader: true },
    budget,
    true,
  );
  const scanner = new CsvScanner(bytes, syntax, budget);
  if (dialect === undefined) scanner.at = rows[0]?.start ?? 0;
  return scanner;
}

/** An empty cell in an upper row belongs to the merged cell on its left. */
function joinHeader(rows: readonly string[][], separator: string): string[] {
  const spans = rows.map(() => '');
  return (rows.at(-1) ?? []).map((_, column) => {
    for (const [at, cells] of rows.entries()) spans[at] = cells[column] || (at < rows.length - 1 ? spans[at] : '');
    return spans.filter((part) => part !== '').join(separator);
  });
}

import { ParseError, showValue } from '@spanframe/kernels';
import { decodeUtf8 } from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { COMMA, SEMICOLON } from '../text/ascii.ts';
import { CsvScanner, type Syntax, UnfinishedRow } from './scanner.ts';

/** A row near the top of a file, with the bytes that it spans. */
export interface SampleRow {
  readonly cells: readonly string[];
  readonly start: number;
  readonly end: number;
  /** Whether a blank row comes before it. */
  readonly afterBlank: boolean;
}

/** The delimiter of a file, and its first rows from the header on. */
export interface Layout {
  readonly syntax: Syntax;
  readonly rows: readonly SampleRow[];
}

/** What is known about a file beforehand. */
export interface LayoutClues {
  /** A `delimiter` of -1 is to be found. */
  readonly syntax: Syntax;
  /** The lines above the table. If it is not given, a title is recognised. */
  readonly skipRows: number | undefined;
  readonly hasHeader: boolean;
}

const DELIMITERS = ',;\t|';

const SAMPLE_ROWS = 200;
const SAMPLE_BYTES = 2 ** 18;

/** Finds the delimiter under which the first rows are most even, and the header below any title. */
export function findLayout(bytes: Uint8Array, clues: LayoutClues, budget: Budget, complete: boolean): Layout {
  const top = new CsvScanner(bytes, clues.syntax, budget);
  for (let line = 0; line < (clues.skipRows ?? 0) && top.at < bytes.length; line++) top.skipLine();
  // Excel's way to name the delimiter.
  const [, declared] =
    /^"?sep=([\t -~])"?\1*[\r\n]/i.exec(decodeUtf8(bytes, top.at, Math.min(top.at + 256, bytes.length))) ?? [];
  if (declared) top.skipLine();

  const sample = (delimiter: number) => {
    const scanner = new CsvScanner(bytes, { ...clues.syntax, delimiter }, budget, 1, complete);
    scanner.at = top.at;
    const { rows, error } = sampleRows(scanner);
    const titleRows = clues.skipRows === undefined && clues.hasHeader ? countTitleRows(rows) : 0;
    return { syntax: scanner.syntax, rows: rows.slice(titleRows), error, ...evenness(rows, titleRows) };
  };
  const given = clues.syntax.delimiter >= 0 ? clues.syntax.delimiter : declared?.charCodeAt(0);
  const layout =
    given === undefined ? choose([...DELIMITERS].map((mark) => sample(mark.charCodeAt(0)))) : sample(given);
  if (layout.rows.length === 0 && layout.error) throw layout.error;
  return layout;
}

function choose<L extends Layout & { share: number; width: number }>(layouts: L[]): L {
  const [best, second] = layouts
    .filter(({ width }) => width > 1)
    .sort((a, b) => b.share - a.share || b.width - a.width);
  if (best === undefined) {
    // One column, whose commas are decimal marks if it holds nothing but numbers.
    const [commas, semicolons] = [COMMA, SEMICOLON].map(
      (byte) => layouts.find(({ syntax }) => syntax.delimiter === byte) as L,
    );
    const cells = semicolons.rows.slice(1).map((row) => row.cells[0]);
    return cells.some((cell) => cell.includes(',')) && cells.every((cell) => /^[-+]?\d+(,\d+)?$/.test(cell))
      ? semicolons
      : commas;
  }
  if (second?.share !== best.share || second.width !== best.width) return best;
  const [a, b] = [best, second].map(({ syntax }) => showValue(String.fromCharCode(syntax.delimiter)));
  throw new ParseError(`the cells could be parted by ${a} or by ${b}. Say which with { delimiter }.`);
}

function sampleRows(scanner: CsvScanner): { rows: SampleRow[]; error?: Error } {
  const rows: SampleRow[] = [];
  let afterBlank = false;
  try {
    while (
      scanner.at < scanner.bytes.length &&
      rows.length < SAMPLE_ROWS &&
      (rows.length < 3 || scanner.at < SAMPLE_BYTES)
    ) {
      if (scanner.skipComment()) continue;
      const start = scanner.at;
      const cells = scanner.row();
      const blank = filled(cells) === 0 && (rows.length > 0 || scanner.bytes[start] !== scanner.syntax.quote);
      if (!blank) rows.push({ cells, start, end: scanner.at, afterBlank });
      afterBlank = blank;
    }
  } catch (error) {
    // Under the wrong delimiter, sound quoting looks broken. Under the right one, reading the rows will report it.
    if (error instanceof ParseError || error instanceof UnfinishedRow) return { rows, error };
    throw error;
  }
  return { rows };
}

const filled = (cells: readonly string[]) => cells.filter((cell) => cell !== '').length;
const isValue = (cell: string) => /^[-+]?\d[\d.,:/ TZ+-]*$|^(true|false)$/i.test(cell);

/** The width of the header, and the share of all rows that have it. */
function evenness(rows: readonly SampleRow[], titleRows: number): { width: number; share: number } {
  const width = rows[titleRows]?.cells.length ?? 0;
  return { width, share: rows.filter(({ cells }) => cells.length === width).length / rows.length };
}

function countTitleRows(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  // A spreadsheet pads a title with delimiters up to the width of the table.
  const isLone = ({ cells }: SampleRow) => filled(cells) === 1 && cells[0] !== '';
  const isTitle = (row: SampleRow) => {
    const [size, count] = [row.cells.length, filled(row.cells)];
    const isNote = count <= 2 && (size < width || (width > 4 && row.cells[0] !== ''));
    return isLone(row) || isNote || size < width - 1;
  };
  const place = width > 1 ? rows.findIndex((row) => !isTitle(row)) : 0;
  if (place <= 0) return 0;

  // Dropping a real header would lose data in silence, so the row below the title has to look like one.
  const { cells, afterBlank } = rows[place];
  if (cells.every((cell) => cell === '' || isValue(cell))) return 0;
  const typesChange = !cells.some(isValue) && rows.slice(place + 1).some((row) => row.cells.some(isValue));
  const narrow = rows.slice(0, place).every((row) => row.cells.length === 1);
  const lone = rows.slice(0, place).every(isLone) && width > 2 && !cells.some(isValue);
  return afterBlank || typesChange || lone || (narrow && place + 1 < rows.length) ? place : 0;
}

import { distinctNames } from '@spanframe/frame';
import { checkChoice, checkInteger, OptionError, ParseError } from '@spanframe/kernels';
import type { Budget } from '../input/limits.ts';
import { COMMA, POINT, SEMICOLON } from '../text/ascii.ts';
import type { Conventions } from '../text/conventions.ts';
import { decimalMarkOf, trustsPoint } from '../text/number-spellings.ts';
import { NumberScanner } from '../text/scan-number.ts';
import { WordList } from '../text/text-column.ts';
import type { RowRules } from './fill-rows.ts';
import { findLayout, type SampleRow } from './find-layout.ts';
import { unguard } from './formulas.ts';
import { type ReadCsvOptions, syntaxOf, wordsOption } from './options.ts';
import type { Syntax } from './scanner.ts';

/** All that the top of a file says about how to read the rest. */
export interface Header {
  readonly names: readonly string[];
  /** Where the first row of data starts. */
  readonly start: number;
  /** The size of a typical row. */
  readonly rowBytes: number;
  readonly syntax: Syntax;
  readonly rules: RowRules;
  readonly conventions: Conventions;
}

const MISSING_WORDS = ['', 'na', 'n/a', '#n/a', 'nan', 'null', 'none', '<na>', 'nat', '\\N'];

/** Enough rows to tell a title from a header, when more are to come. */
const FEWEST_ROWS = 8;

/** Reads the top of a file. Unless `bytes` are all of it, `undefined` asks for more. */
export function readHeader(
  bytes: Uint8Array,
  options: ReadCsvOptions,
  budget: Budget,
  complete: boolean,
): Header | undefined {
  const given = wordsOption('names', options.names);
  const { header: hasHeader = given === undefined, shortRows = 'error', skipBlankRows = true } = options;
  const skipRows =
    options.skipRows === undefined ? undefined : checkInteger('options', 'skipRows', options.skipRows, 0);
  const { syntax, rows } = findLayout(bytes, { syntax: syntaxOf(options), skipRows, hasHeader }, budget, complete);
  if (!complete && rows.length < (bytes.length > 2 ** 18 ? 2 : FEWEST_ROWS)) return undefined;
  if (rows.length === 0 && !given) throw new ParseError('the file is empty: it has no header.');

  const data = hasHeader ? rows.slice(1) : rows;
  const names = given ?? (hasHeader ? headerNames(rows[0], data, options) : rows[0].cells.map((_, at) => String(at)));
  budget.check('maxColumns', names.length, 'the number of columns');
  const conventions = conventionsOf(options, data, syntax.delimiter);
  const decimal = options.decimal ?? (options.thousands === '.' ? ',' : conventions.seen.decimal);
  const start = (hasHeader ? rows[0]?.end : rows[0]?.start) ?? bytes.length;
  const quotesAll =
    hasHeader && rows.length > 0 && bytes[rows[0].start] === syntax.quote && /^\w[\w ]*\w$|^\w$/.test(rows[0].cells[0]);
  return {
    names: distinctNames(names),
    start,
    rowBytes: data.length > 0 ? (data[data.length - 1].end - start) / data.length : bytes.length,
    syntax,
    conventions,
    rules: {
      number: new NumberScanner(
        trustsPoint(conventions) ? POINT : decimal === ',' && syntax.delimiter !== COMMA ? COMMA : -1,
      ),
      missingWords: conventions.missingWords as WordList,
      keepsEmptyText: !quotesAll,
      skipBlankRows,
      fillShortRows: checkChoice('options', 'shortRows', shortRows, ['error', 'fill']) === 'fill',
    },
  };
}

function headerNames(
  { cells }: SampleRow,
  data: readonly SampleRow[],
  { escapeFormulas = true }: ReadCsvOptions,
): string[] {
  // Spreadsheets leave empty columns at the right.
  let width = cells.length;
  while (width > 1 && cells[width - 1] === '' && data.every((row) => !row.cells[width - 1])) width--;
  return cells
    .slice(0, width)
    .map((cell, at) => (cell === '' ? `Unnamed: ${at}` : escapeFormulas ? unguard(cell) : cell));
}

function conventionsOf(options: ReadCsvOptions, data: readonly SampleRow[], delimiter: number): Conventions {
  const { decimal, thousands, dayfirst, dateFormat } = options;
  if (decimal !== undefined) checkChoice('options', 'decimal', decimal, ['.', ',']);
  if (thousands !== undefined && (thousands === decimal || !/^\D$/.test(thousands))) {
    throw new OptionError('thousands must be one character, other than a digit or the decimal mark.');
  }
  const [yes, no] = [wordsOption('trueValues', options.trueValues), wordsOption('falseValues', options.falseValues)];
  const naValues = wordsOption('naValues', options.naValues);
  const marks = new Set(data.flatMap(({ cells }) => cells.map(decimalMarkOf)));
  const [point, comma] = [marks.has('.'), marks.has(',')];
  return {
    decimal,
    thousands,
    dayfirst,
    dateFormat,
    booleans: yes || no ? [yes ?? [], no ?? []] : undefined,
    missingWords: naValues ? new WordList(['', ...naValues]) : new WordList(MISSING_WORDS, { anyCase: true }),
    pointMayGroup: delimiter === SEMICOLON,
    seen: { decimal: point && (!comma || delimiter === COMMA) ? '.' : comma && !point ? ',' : undefined },
  };
}

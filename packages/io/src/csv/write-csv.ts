import type { DataFrame, Series } from '@spanframe/frame';
import { checkChoice, checkOptions, OptionError, utf8 } from '@spanframe/kernels';
import {
  BooleanVector,
  DurationVector,
  formatTimes,
  NumericVector,
  StringVector,
  TemporalVector,
  TimestampVector,
  type Vector,
} from '@spanframe/vectors';
import { within } from '../input/context.ts';
import { blocksOf, outputColumns, writesIndex } from '../output/text-columns.ts';
import { toFrame } from '../output/to-frame.ts';
import { APOSTROPHE, COMMA, CR, QUOTE, SEMICOLON } from '../text/ascii.ts';
import { ByteWriter, joinText } from '../text/byte-writer.ts';
import { type CellStyle, CellWriter } from '../text/cell-writer.ts';
import { needsGuard } from './formulas.ts';
import { byteOf } from './options.ts';

/** The options of {@link writeCsv}. */
export interface WriteCsvOptions {
  /** The character between cells. The default is a comma. */
  delimiter?: string;
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** Pass `false` to leave out the row of names. */
  header?: boolean;
  /** Whether to write the index. By default it is written unless it only numbers the rows. */
  index?: boolean;
  /** The text of a missing value. The default is none. */
  naRep?: string;
  /** The line end. The default is `'\n'`. */
  lineTerminator?: '\n' | '\r\n';
  /** Starts with a byte-order mark, by which Excel knows UTF-8. */
  bom?: boolean;
  /** Pass `false` to write text such as `=1+1` as it is, though a spreadsheet would run it. */
  escapeFormulas?: boolean;
}

/** The names of {@link WriteCsvOptions}. */
export const WRITE_CSV_OPTIONS: readonly (keyof WriteCsvOptions)[] = [
  'delimiter',
  'decimal',
  'header',
  'index',
  'naRep',
  'lineTerminator',
  'bom',
  'escapeFormulas',
];

const BAR = 0x7c;
/** Text that starts or ends with one of these is looked at closely: padding, and what starts a formula. */
const EDGES = " '=+-@\xc2\xa0";

/** Writes CSV. Every value is exact, and text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function writeCsv(data: DataFrame | Series, options?: WriteCsvOptions): string {
  const checked = checkOptions('writeCsv', options, WRITE_CSV_OPTIONS);
  return within('writeCsv', () => joinText(csvParts(toFrame(data), checked)));
}

/** The output of {@link writeCsv} in parts. Each is valid until the next is asked for. */
export function* csvParts(frame: DataFrame, options: WriteCsvOptions): Generator<Uint8Array> {
  const { delimiter = ',', header = true, lineTerminator = '\n', escapeFormulas = true } = options;
  checkChoice('options', 'lineTerminator', lineTerminator, ['\n', '\r\n']);
  const styles = { text: styleOf(options, escapeFormulas), value: styleOf(options, false) };

  // With no delimiter in the file, a reader would take a bar for one, so every cell is looked at closely.
  if (frame.columns.length === 1) styles.text.plainEdges.fill(0);
  const columns = outputColumns(
    frame,
    writesIndex(frame, options.index) ? frame.index.names.map((name) => name ?? '') : [],
  );
  const output = new ByteWriter();
  if (options.bom) output.copy(utf8('\ufeff'));
  if (header) {
    for (const [at, { name }] of columns.entries()) {
      const bytes = utf8(name);
      if (at > 0) output.ascii(delimiter);
      if (name !== '' || columns.length === 1) styles.text.writeText(output, bytes, 0, bytes.length);
    }
    output.ascii(lineTerminator);
  }
  yield output.take();

  for (const [block, rows] of blocksOf(columns, frame.length)) {
    const writers = block.map(({ vector }, at) => writerOf(vector.decoded(), styles, at === 0 ? '' : delimiter));
    const mayBeBlank = !options.naRep && block.every(({ vector }) => vector.nullCount > 0);
    CellWriter.writeRows(writers, output, rows, lineTerminator, (row) => {
      // Readers skip blank rows, so a row of missing values is marked.
      if (mayBeBlank && !block.some(({ vector }) => vector.isValid(row))) output.ascii('""');
      CellWriter.writeRow(writers, output, row);
      output.ascii(lineTerminator);
    });
    yield output.take();
  }
}

function writerOf(vector: Vector, styles: Record<'text' | 'value', CellStyle>, prefix: string): CellWriter {
  if (vector instanceof NumericVector) return CellWriter.ofNumbers(vector, styles.value, prefix);
  if (vector instanceof BooleanVector) {
    return CellWriter.of(vector, styles.value, prefix, (output, row) =>
      output.ascii(vector.bits.get(row) ? 'true' : 'false'),
    );
  }
  if (vector instanceof TemporalVector) {
    // The printed form of a timestamp depends on its neighbours, and a spreadsheet takes `-1 days` for a formula.
    const iso = vector instanceof TimestampVector || vector instanceof DurationVector;
    return CellWriter.ofText(formatTimes(vector, iso ? 'iso' : 'printed'), styles.value, prefix);
  }
  const isNumber = vector.dtype.name.startsWith('decimal') && vector.dtype.tag === 'arrow';
  const text = vector instanceof StringVector ? vector : vector.astype('string');
  return CellWriter.ofText(text, isNumber ? styles.value : styles.text, prefix);
}

function styleOf({ delimiter = ',', decimal = '.', naRep = '' }: WriteCsvOptions, guards: boolean): CellStyle {
  const [separator, point] = [
    byteOf('delimiter', delimiter),
    checkChoice('options', 'decimal', decimal, ['.', ',']).charCodeAt(0),
  ];
  if (separator === point || /["+-]/.test(delimiter))
    throw new OptionError(`the delimiter cannot be '${delimiter}' here: values are written with it.`);
  const plainEdges = new Uint8Array(256).fill(1);
  for (const edge of EDGES) plainEdges[edge.charCodeAt(0)] = 0;
  // A spreadsheet in another country splits at the other of comma and semicolon, which could lay a formula bare.
  const other = separator === SEMICOLON ? COMMA : SEMICOLON;

  const writeText = (output: ByteWriter, bytes: Uint8Array, start: number, end: number) => {
    const isPadding = (at: number) => bytes[at] === 0x20 || bytes[at] === 0xa0;
    let quoted =
      start === end || isPadding(start) || isPadding(end - 1) || (bytes[start] === 0xc2 && isPadding(start + 1));
    for (let at = start; at < end && !quoted; at++) {
      quoted =
        bytes[at] === separator || bytes[at] === QUOTE || bytes[at] === other || bytes[at] === BAR || bytes[at] <= CR;
    }
    if (quoted) output.byte(QUOTE);
    if (guards && needsGuard(bytes, start, end)) output.byte(APOSTROPHE);
    for (let at = start; at < end; at++) {
      if (bytes[at] === QUOTE) output.byte(QUOTE);
      output.byte(bytes[at]);
    }
    if (quoted) output.byte(QUOTE);
  };
  const missing = utf8(
    [delimiter, '"', '\n', '\r'].some((mark) => naRep.includes(mark)) ? `"${naRep.replaceAll('"', '""')}"` : naRep,
  );

  return {
    missing,
    point,
    nonFinite: ['inf', '-inf', 'NaN'],
    quotes: false,
    stop: separator,
    otherStop: other,
    bound: CR + 1,
    plainEdges,
    writeText,
  };
}

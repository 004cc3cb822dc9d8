import type { DataFrame } from '@spanframe/frame';
import { checkOptions, ParseError, showValue } from '@spanframe/kernels';
import type { Content } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import type { ColumnTypes, FrameOf } from '../input/read-options.ts';
import { type DescribedCsvOptions, isDescribed, readDescribedCsv } from '../table-schema/described-csv.ts';
import { toUtf8 } from '../text/encoding.ts';
import { frameOfTable, type TextTable } from '../text/text-table.ts';
import { READ_CSV_OPTIONS, type ReadCsvOptions } from './options.ts';
import { CsvParser } from './parser.ts';

/**
 * Reads delimited text. The encoding, the delimiter, a title above the header and the dtypes are worked out, and a
 * column stays text unless a dtype holds all of its cells exactly. With a Frictionless `schema` or `dialect`, those decide.
 *
 * @throws {ParseError} if the text is damaged or can be read in two ways. The message names the option that settles it.
 * @example
 * readCsv('id;price\n007;1,50', { schema: { id: 'string', price: 'float64' } });
 */
export function readCsv<const C extends ColumnTypes = ColumnTypes>(
  content: Content,
  options?: ReadCsvOptions<C>,
): FrameOf<C>;
export function readCsv(content: Content, options: DescribedCsvOptions): DataFrame;
export function readCsv(content: Content, options?: ReadCsvOptions | DescribedCsvOptions): DataFrame {
  if (typeof content === 'string' && content.length < 4096 && /^[^\n\r,]+\.(csv|tsv|txt)$/i.test(content)) {
    throw new ParseError(
      `readCsv: ${showValue(content)} looks like a path, not like CSV. Use readFile from 'spanframe/node'.`,
    );
  }
  if (isDescribed(options)) return readDescribedCsv(content, options);
  const checked = checkOptions('readCsv', options, READ_CSV_OPTIONS);
  return within('readCsv', () => {
    const table = new CsvParser(checked).read(toUtf8(content, checked.encoding), true);
    return frameOfTable(table as TextTable, checked);
  });
}

import { checkInteger } from '@spanframe/kernels';
import { NumericDtype, StringVector, type Vector } from '@spanframe/vectors';
import { Budget } from '../input/limits.ts';
import { placeOfColumn } from '../input/read-options.ts';
import { countLines } from '../text/ascii.ts';
import { ColumnSink, SKIPPED, SPOILED, TEXT } from '../text/column-sink.ts';
import { convertColumn, inferAs, sinkModeOf } from '../text/convert-column.ts';
import { inferColumn } from '../text/infer-column.ts';
import { WordList } from '../text/text-column.ts';
import { ColumnPlan, orFloats, type TableParser, type TextTable } from '../text/text-table.ts';
import { RowFiller } from './fill-rows.ts';
import { unguardColumn } from './formulas.ts';
import { type Header, readHeader } from './header.ts';
import type { ReadCsvOptions } from './options.ts';
import { CsvScanner } from './scanner.ts';

const DOS_END_OF_FILE = 0x1a;

/** Reads CSV into typed columns, in one piece or in several. */
export class CsvParser implements TableParser {
  /** The types that columns are read as. */
  readonly plan: ColumnPlan;
  readonly #options: ReadCsvOptions;
  readonly #budget: Budget;
  readonly #maxRows: number;
  #header: Header | undefined;
  #rows = 0;
  #line = 1;

  /** Takes options whose names have been checked. */
  constructor(options: ReadCsvOptions) {
    this.plan = new ColumnPlan(options);
    this.#options = options;
    this.#budget = new Budget(options.limits);
    this.#maxRows = options.nrows === undefined ? Infinity : checkInteger('options', 'nrows', options.nrows, 0);
  }

  /** Whether it has all the rows that were asked for. */
  get done(): boolean {
    return this.#rows >= this.#maxRows;
  }

  /** Reads the next piece; `undefined` means that it needs a longer one. */
  read(piece: Uint8Array, last: boolean): TextTable | undefined {
    const bytes = last && piece.at(-1) === DOS_END_OF_FILE ? piece.subarray(0, -1) : piece;
    const header = this.#header ?? readHeader(bytes, this.#options, this.#budget, last);
    if (!header) return undefined;
    const start = this.#header ? 0 : header.start;
    this.#header = header;
    const { names } = header;
    for (const name of [...this.plan.named.keys(), ...[this.#options.columns ?? []].flat()]) placeOfColumn(names, name);

    const fill = (modes: readonly number[]) => {
      const rows = (bytes.length - start) / Math.max(header.rowBytes, names.length);
      const capacity = Math.min(Math.ceil(1.1 * Math.max(rows, 0)), this.#maxRows) + 1;
      const scanner = new CsvScanner(bytes, header.syntax, this.#budget, this.#line, last);
      const sinks = modes.map((mode) => new ColumnSink(mode, capacity, bytes.length));
      const filler = new RowFiller(scanner, sinks, capacity, header.rules);
      this.#budget.renew();
      scanner.at = start;
      filler.fill(this.#maxRows - this.#rows);
      return { sinks, length: filler.length, consumed: Math.min(scanner.at, bytes.length) };
    };
    const { sinks, length, consumed } = fill(names.map((name) => this.#modeOf(name)));
    const spoiled = sinks.map(({ mode }) => mode === SPOILED);
    const again = spoiled.includes(true) ? fill(spoiled.map((is) => (is ? TEXT : SKIPPED))).sinks : sinks;

    const columns = new Map<string, Vector>();
    for (const [at, name] of names.entries()) {
      const sink = spoiled[at] ? again[at] : sinks[at];
      if (sink.mode === SKIPPED) continue;
      columns.set(
        name,
        this.plan.converting(name, () => this.#typed(name, sink.finish(length), header)),
      );
    }
    this.#rows += length;
    if (!last) this.#line += countLines(bytes, 0, consumed);
    return { columns, length, consumed };
  }

  #modeOf(name: string): number {
    if (!this.plan.wants(name)) return SKIPPED;
    // Words of the user's, such as `-999` for missing or `1` for true, have to be seen as text.
    const { naValues = [], trueValues = [], falseValues = [] } = this.#options;
    const numeric = [...naValues, ...trueValues, ...falseValues].some((word) => /^[-+.]?\d/.test(word));
    return numeric ? TEXT : sinkModeOf(this.plan.typeOf(name));
  }

  #typed(name: string, read: Vector, header: Header): Vector {
    const { seen } = this.plan;
    seen.decimal ??= header.conventions.seen.decimal;
    const conventions = { ...header.conventions, seen };
    const { naValues, escapeFormulas = true } = this.#options;
    const type = this.plan.typeOf(name);
    const restore = (text: Vector) => (escapeFormulas && text instanceof StringVector ? unguardColumn(text) : text);
    const values = read instanceof StringVector && naValues ? new WordList(naValues).blank(read) : read;
    const inferredNumbers = type instanceof NumericDtype && !this.plan.isNamed(name);
    if (inferredNumbers && values instanceof StringVector) return inferAs(type, values, conventions, this.#rows);
    if (type !== undefined) return convertColumn(restore(values), type, conventions, this.#rows).nanToNa();
    // The apostrophe comes off last, so that the text `-1` is not taken for a number.
    return orFloats(values instanceof StringVector ? restore(inferColumn(values, conventions).nanToNa()) : values);
  }
}

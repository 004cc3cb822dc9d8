import { checkOptions, ParseError } from '@spanframe/kernels';
import { IntervalDtype, missingVector, stringDtype, type Vector } from '@spanframe/vectors';
import type { Content } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import type { ColumnTypes, FrameOf } from '../input/read-options.ts';
import { countLines, OPEN_BRACKET } from '../text/ascii.ts';
import { SKIPPED } from '../text/column-sink.ts';
import type { Conventions } from '../text/conventions.ts';
import { checkComplete, convertColumn, sinkModeOf } from '../text/convert-column.ts';
import { toUtf8 } from '../text/encoding.ts';
import {
  ColumnPlan,
  frameOfTable,
  type TableParser,
  TEXT_READER_OPTIONS,
  type TextReaderOptions,
  type TextTable,
} from '../text/text-table.ts';
import { inferJson } from './infer-json.ts';
import { parseIntervalObjects } from './interval-objects.ts';
import { parseLike } from './parse-like.ts';
import { type RawColumn, type RecordReader, readRows } from './record-reader.ts';
import { END, JsonScanner, OBJECT } from './scanner.ts';

/** The options of {@link readJson}. */
export interface ReadJsonOptions<C extends ColumnTypes = ColumnTypes> extends TextReaderOptions<C> {
  /** Whether the records follow one another, as in JSON Lines, in place of standing in an array. It is recognised. */
  lines?: boolean;
}

/** The names of {@link ReadJsonOptions}. */
const READ_JSON_OPTIONS: readonly (keyof ReadJsonOptions)[] = [...TEXT_READER_OPTIONS, 'lines'];

/**
 * Reads an array of records, or JSON Lines. Integers are exact to 64 bits; objects and arrays become structs and
 * lists; strings stay strings unless `dtype` or `schema` says what they spell.
 *
 * @throws {ParseError} with the line and the byte, if the text is not such JSON.
 */
export function readJson<const C extends ColumnTypes = ColumnTypes>(
  content: Content,
  options?: ReadJsonOptions<C>,
): FrameOf<C> {
  const checked = checkOptions('readJson', options, READ_JSON_OPTIONS);
  return within('readJson', () =>
    frameOfTable(new JsonParser(checked).read(toUtf8(content, checked.encoding), true), checked),
  );
}

/** Reads JSON records into typed columns. JSON Lines may come in several pieces. */
export class JsonParser implements TableParser {
  /** The types that columns are read as. */
  readonly plan: ColumnPlan;
  /** Always false: it reads to the end. */
  readonly done = false;
  readonly #budget: Budget;
  readonly #lines: boolean | undefined;
  readonly #conventions: Conventions;
  #rows = 0;
  #line = 1;

  /** Takes options whose names have been checked. */
  constructor(options: ReadJsonOptions) {
    this.plan = new ColumnPlan(options);
    this.#budget = new Budget(options.limits);
    this.#lines = options.lines;
    this.#conventions = {
      decimal: '.',
      dayfirst: options.dayfirst,
      dateFormat: options.dateFormat,
      seen: this.plan.seen,
    };
  }

  /** Reads the next piece. */
  read(bytes: Uint8Array, last: boolean): TextTable {
    const scanner = new JsonScanner(bytes, this.#budget, this.#line);
    if (scanner.peek() === END && !this.#lines)
      throw new ParseError('the text is empty. If that is JSON Lines, pass { lines: true }.');
    const lines = this.#lines ?? scanner.peek() !== OPEN_BRACKET;
    const walk = (reader: RecordReader) => {
      this.#budget.renew();
      if (lines) while (scanner.peek() !== END) reader.record();
      else scanner.items(() => reader.record());
      if (scanner.peek() !== END) throw scanner.unexpected('the end of the text');
    };
    const { columns: raw, length } = readRows(scanner, walk, (name) =>
      this.plan.wants(name) ? sinkModeOf(this.plan.typeOf(name)) : SKIPPED,
    );
    if (this.#lines === undefined && lines && length === 1 && raw.get('schema')?.kinds === OBJECT && raw.has('data')) {
      throw new ParseError(
        'this is Table Schema JSON. Use readTableJson; or pass { lines: true } if it is one record.',
      );
    }

    // A key that no record of this piece has is a column of missing values, if it is known from elsewhere.
    const known = [...this.plan.settled.keys(), ...(length === 0 || !last ? this.plan.named.keys() : [])];
    const absent = { values: missingVector(stringDtype, length), kinds: 0 };
    const columns = new Map<string, Vector>();
    for (const name of new Set([...this.plan.settled.keys(), ...raw.keys(), ...known])) {
      columns.set(
        name,
        this.plan.converting(name, () => this.#typed(name, raw.get(name) ?? absent)),
      );
    }
    this.#rows += length;
    if (!last) this.#line += countLines(bytes, 0, bytes.length);
    return { columns, length, consumed: bytes.length };
  }

  #typed(name: string, raw: RawColumn): Vector {
    const type = this.plan.typeOf(name);
    const complete = (typed: Vector) => checkComplete(raw.values, typed, String(type), this.#rows);
    if (type === undefined || type === 'arrow') return inferJson(raw, this.#budget);
    if (type === 'category') return inferJson(raw, this.#budget).astype(type);
    if (raw.kinds === OBJECT && (type === 'interval' || type instanceof IntervalDtype)) {
      return complete(parseIntervalObjects(raw, this.#budget, type === 'interval' ? undefined : type));
    }
    if (
      typeof type === 'string' ||
      !(type.tag === 'arrow' || (type.extension && type.tag !== 'period' && type.tag !== 'interval'))
    ) {
      return convertColumn(raw.values, type, this.#conventions, this.#rows).nanToNa();
    }
    return complete(parseLike(missingVector(type, 0), raw, this.#budget));
  }
}

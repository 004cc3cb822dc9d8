import { isPlainObject, ParseError, showValue } from '@spanframe/kernels';
import {
  CategoricalDtype,
  type Dtype,
  IntervalDtype,
  missingVector,
  NumericVector,
  PeriodDtype,
  represent,
  StringVector,
  stringDtype,
  TemporalDtype,
  TimestampDtype,
  type TimestampVector,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { readIpc } from '../ipc/read-ipc.ts';
import { inferJson } from '../json/infer-json.ts';
import { parseIntervalObjects } from '../json/interval-objects.ts';
import { parseLike } from '../json/parse-like.ts';
import type { RawColumn } from '../json/record-reader.ts';
import { ARRAY, BOOLEAN, NON_FINITE, NUMBER, OBJECT, STRING } from '../json/scanner.ts';
import { fromBase64 } from '../text/base64.ts';
import { FLOATS, INTEGERS, TEXT } from '../text/column-sink.ts';
import { checkComplete, tryConvert } from '../text/convert-column.ts';
import { parseIso } from '../text/parse-times.ts';
import { WordList } from '../text/text-column.ts';
import { pandasDtypeOf } from './pandas-fields.ts';
import { castStandard } from './standard-types.ts';
import type { SchemaField, TableSchema } from './types.ts';

/** The column that `sampleText` recorded. */
export function sampleOfText(text: unknown, budget: Budget): Vector {
  const [sample] = readIpc(fromBase64(text) ?? new Uint8Array(0), { limits: budget.limits }).vectors;
  if (!sample) throw new ParseError('the description of its Arrow type is damaged.');
  return sample;
}

/** Values from a schema, such as the members of an `enum`, as if they were a column of data. */
export function rawColumnOf(values: readonly unknown[]): RawColumn {
  const kindOf = (value: unknown) =>
    value === null
      ? 0
      : Array.isArray(value)
        ? ARRAY
        : ({ number: NUMBER, boolean: BOOLEAN, object: OBJECT }[typeof value as string] ?? STRING);
  const text = values.map((value) => (value === null || typeof value === 'string' ? value : JSON.stringify(value)));
  return {
    values: stringDtype.fromValues(text),
    kinds: values.reduce<number>((kinds, value) => kinds | kindOf(value), 0),
  };
}

/** Casts the cells of one field. Our own key decides its dtype; failing that pandas' keys; failing those the standard's. */
export class FieldReader {
  /** The field. */
  readonly field: SchemaField;
  readonly #budget: Budget;
  readonly #fromPandas: boolean;
  readonly #missing: readonly string[];
  readonly #source: 'csv' | 'json';

  /** Reads `field` of `schema` from CSV cells or from JSON values. */
  constructor(field: SchemaField, schema: TableSchema, source: 'csv' | 'json', budget: Budget) {
    this.#fromPandas = schema.pandas_version !== undefined;
    this.#source = source;
    this.#budget = budget;
    // Version 1 takes a field without a type for text, and version 2 leaves it as it is.
    this.field = { type: /2\.0/.test(`${JSON.stringify(schema.$schema)}`) ? 'any' : 'string', ...field };
    // pandas and Spanframe write `null` for a missing value, and mean empty text when they write it.
    const usual = source === 'json' && (this.#fromPandas || schema.spanframe) ? [] : [''];
    const words = (field.missingValues ?? schema.missingValues ?? usual).map((word) =>
      typeof word === 'string' ? word : word.value,
    );
    this.#missing =
      this.#fromPandas && (field.type === 'duration' || field.type === 'datetime') ? [...words, 'NaT'] : words;
  }

  /** The mode of the sink that JSON values of the field go into. */
  get sinkMode(): number {
    const { type, spanframe } = this.field;
    const ownNumbers = spanframe === undefined || /^(u?int|float)\d+$/.test(spanframe.dtype);
    if (!ownNumbers || this.#missing.some((word) => word !== '')) return TEXT;
    return type === 'integer' ? INTEGERS : type === 'number' ? FLOATS : TEXT;
  }

  /** What error messages call the type. */
  get typeName(): string {
    const { type, format = 'default', spanframe } = this.field;
    return spanframe?.dtype ?? (format === 'default' ? `${type}` : `${type} in the format ${showValue(format)}`);
  }

  /** The cells, missing where the schema's `missingValues` say so. */
  blank({ values, kinds }: RawColumn): RawColumn {
    return { values: values instanceof StringVector ? new WordList(this.#missing).blank(values) : values, kinds };
  }

  /** The column. A cell that is not of the field's type, or not among its categories, is an error. */
  read(raw: RawColumn): Vector {
    const cells = this.blank(raw);
    const typed = checkComplete(cells.values, this.cast(cells), this.typeName);
    const dtype = this.categories();
    return dtype ? checkComplete(typed, dtype.represent(typed), 'one of its categories') : typed;
  }

  /** The plain values of cells, missing wherever one is not of the field's type. */
  cast(raw: RawColumn): Vector {
    const { spanframe, type } = this.field;
    if (spanframe) {
      const sample = spanframe.arrow ? sampleOfText(spanframe.arrow, this.#budget).decoded() : undefined;
      const dtype = sample?.dtype ?? toDtype(spanframe.categories?.dtype ?? spanframe.dtype);
      if (this.#source === 'csv' && raw.kinds === STRING && !sample)
        return tryConvert(raw.values, dtype, { decimal: '.', seen: {} });
      return parseLike(sample ?? missingVector(dtype, 0), raw, this.#budget);
    }
    const dtype = pandasDtypeOf(this.field);
    if (dtype) return this.#castForPandas(raw, dtype);
    // pandas calls a column of any Python objects a string.
    if (type === 'any' || (this.#fromPandas && type === 'string' && raw.kinds !== 0)) return this.#castAny(raw);
    if (raw.values instanceof NumericVector)
      return type === 'number' ? raw.values.astype('float64') : represent(toDtype('int64'), raw.values);
    // Native values of JSON do not go by the spellings that a field gives for text.
    const native =
      (raw.kinds & ~(NUMBER | BOOLEAN | NON_FINITE)) === 0 && ['integer', 'number', 'boolean'].includes(type as string);
    return castStandard(
      raw.values as StringVector,
      native ? { name: this.field.name, type } : this.field,
      this.#budget,
    );
  }

  /** The dtype of the field, if it lists categories. */
  categories(): CategoricalDtype | undefined {
    const { spanframe, categories, categoriesOrdered, constraints, ordered, type } = this.field;
    if (spanframe?.arrow) {
      const { dtype } = sampleOfText(spanframe.arrow, this.#budget);
      return dtype instanceof CategoricalDtype ? dtype : undefined;
    }
    const labelled = categories?.map((category) => (isPlainObject(category) ? (category.value ?? null) : category));
    const values = spanframe
      ? spanframe.categories?.values
      : type === 'any' && ordered !== undefined
        ? constraints?.enum
        : labelled;
    if (!values) return undefined;
    return new CategoricalDtype(
      this.listed(values, 'categories'),
      (spanframe?.categories?.ordered ?? categoriesOrdered ?? ordered) === true,
    );
  }

  /** Values that the schema lists under `key`, cast as the field's cells are. */
  listed(values: readonly unknown[], key: string): Vector {
    const raw = rawColumnOf(values);
    const listed = checkComplete(raw.values, this.cast(raw), `${this.typeName}, in its ${key}`);
    if (key !== 'categories' || (listed.nullCount === 0 && listed.unique().length === listed.length)) return listed;
    throw new ParseError('its categories must be distinct, and none of them null.');
  }

  #castForPandas(raw: RawColumn, dtype: Dtype): Vector {
    if (dtype instanceof IntervalDtype) return parseIntervalObjects(raw, this.#budget, dtype);
    if (!(dtype instanceof TemporalDtype && raw.values instanceof StringVector))
      return tryConvert(raw.values, dtype, { decimal: '.', seen: {} });
    if (dtype instanceof PeriodDtype && this.field.type === 'datetime')
      return (parseIso(raw.values, 'timestamp') as TimestampVector).astype(dtype);
    if (!(dtype instanceof TimestampDtype) || dtype.tz === null || this.field.extDtype)
      return parseIso(raw.values, dtype);
    const instants = parseIso(raw.values, 'timestamp') as TimestampVector;
    return instants.tz === null ? instants.tzLocalize(dtype.tz) : instants.tzConvert(dtype.tz);
  }

  // pandas writes the intervals among its categories as objects, without naming their dtype.
  #castAny(raw: RawColumn): Vector {
    const [first] = this.field.constraints?.enum ?? [];
    if (this.#fromPandas && isPlainObject(first) && 'closed' in first) return parseIntervalObjects(raw, this.#budget);
    return inferJson(raw, this.#budget);
  }
}

import { ParseError, showValue } from '@spanframe/kernels';
import {
  CategoricalDtype,
  cast,
  concatVectors,
  type Dtype,
  IntervalDtype,
  missingVector,
  NumericDtype,
  NumericVector,
  represent,
  StringVector,
  TemporalDtype,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import type { DtypeKind } from '../input/read-options.ts';
import { FLOATS, INTEGERS, TEXT } from './column-sink.ts';
import type { Conventions } from './conventions.ts';
import { inferColumn } from './infer-column.ts';
import { respellNumbers, trustsPoint } from './number-spellings.ts';
import { parseBooleans } from './parse-booleans.ts';
import { closedSideOf, parseIntervals } from './parse-intervals.ts';
import { numbersAs, scanNumbers } from './parse-numbers.ts';
import { parseTimes } from './parse-times.ts';
import { lostRows } from './text-column.ts';

/** What a column is to be read as. */
export type ColumnType = Dtype | DtypeKind;

/** The mode of the sink for a column of `type`, or for one whose type is to be inferred. */
export function sinkModeOf(type: ColumnType | undefined): number {
  if (type === undefined) return INTEGERS;
  return type instanceof NumericDtype ? (type.kind === 'float' ? FLOATS : INTEGERS) : TEXT;
}

/** What a sink gave, as `type`. A cell that is not of that type is an error. */
export function convertColumn(values: Vector, type: ColumnType, conventions: Conventions, firstRow = 0): Vector {
  const keepsWords = typeof type === 'string' ? type === 'category' : type.tag === 'string' || type.tag === 'category';
  const cells =
    values instanceof StringVector && !keepsWords ? (conventions.missingWords?.blank(values) ?? values) : values;
  return checkComplete(cells, tryConvert(cells, type, conventions), String(type), firstRow);
}

/** Text in a dtype that was inferred from other rows. Unlike a dtype that was asked for, it does not make 7 of `007`. */
export function inferAs(dtype: NumericDtype, text: StringVector, conventions: Conventions, firstRow: number): Vector {
  const cells = conventions.missingWords?.blank(text) ?? text;
  const read = (part: StringVector) => {
    const inferred = inferColumn(part, conventions);
    return inferred instanceof NumericVector ? represent(dtype, inferred) : missingVector(dtype, part.length);
  };
  const numbers = read(cells);
  if (numbers.nullCount === cells.nullCount) return numbers.nanToNa();
  const each = Array.from({ length: cells.length }, (_, row) => read(cells.sliceRows(row, row + 1)));
  return checkComplete(cells, concatVectors('read', each), dtype.name, firstRow);
}

/** Returns `result`, unless it lacks a value that `source` has. */
export function checkComplete(source: Vector, result: Vector, wanted: string, firstRow = 0): Vector {
  const [row] = lostRows(source, result);
  if (row === undefined) return result;
  throw new ParseError(
    `cannot read ${showValue(source.valueAt(row, { bigint: true }))} at row ${firstRow + row} as ${wanted}.`,
  );
}

/** Text or numbers as `type`, missing wherever a cell is not of that type. */
export function tryConvert(values: Vector, type: ColumnType, conventions: Conventions): Vector {
  if (type === 'category') return cast(values, toDtype(type));
  if (type instanceof CategoricalDtype) {
    return type.represent(type.categories ? tryConvert(values, type.categories.dtype, conventions) : values);
  }
  if (values instanceof StringVector) return parseText(values, type, conventions);
  if (!(type instanceof NumericDtype)) return parseText(values.astype('string'), type, conventions);
  return type.kind === 'float' ? cast(values, type) : represent(type, values);
}

function parseText(text: StringVector, type: ColumnType, conventions: Conventions): Vector {
  if (type instanceof NumericDtype) {
    const plain = trustsPoint(conventions) ? numbersAs(type, scanNumbers(text)) : undefined;
    if (plain?.nullCount === text.nullCount) return plain;
    return numbersAs(type, scanNumbers(respellNumbers(text, conventions, true) as StringVector));
  }
  if (type instanceof TemporalDtype || type === 'timestamp' || type === 'duration' || type === 'time') {
    return parseTimes(text, type, conventions);
  }
  if (type === 'interval') return readIntervals(text, new IntervalDtype(null, null));
  if (type instanceof IntervalDtype) return readIntervals(text, type);
  if (typeof type === 'string') throw new ParseError(`text cannot be read as '${type}' alone. Name a whole dtype.`);
  return type.tag === 'boolean' ? parseBooleans(text, conventions.booleans) : cast(text, type);
}

function readIntervals(text: StringVector, { subtype, closed }: IntervalDtype): Vector {
  const [first] = text.dropna();
  const side = closed ?? closedSideOf(first ?? '') ?? 'right';
  const readEnds = (ends: StringVector) =>
    subtype ? parseText(ends, subtype, { seen: {} }) : inferColumn(ends, { seen: {} });
  return (
    parseIntervals(text, side, readEnds) ?? missingVector(new IntervalDtype(toDtype('float64'), side), text.length)
  );
}

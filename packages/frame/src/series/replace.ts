import { Bitmap, checkLength, isMissing, isPlainObject, OptionError } from '@spanframe/kernels';
import {
  isListLike,
  putAt,
  representAll,
  StringVector,
  splitByKind,
  text,
  toVector,
  ValueTable,
  type Vector,
} from '@spanframe/vectors';

/** What to look for, and what to put in its place. */
export type Replacement = readonly [from: unknown, to: unknown];

/** The options of `replace`. */
export interface ReplaceOptions {
  /** Treats text to look for as regular expressions, and replaces the parts that match. */
  regex?: boolean;
}

/** Sorts out the arguments of `replace`: one value, a list, or an object or Map of replacements. */
export function readReplacements(
  from: unknown,
  to: unknown,
  options?: ReplaceOptions,
): [Replacement[], ReplaceOptions | undefined] {
  if (from instanceof Map || isPlainObject(from)) {
    if (to !== undefined && !isPlainObject(to))
      throw new OptionError('replace: a mapping holds its own new values; leave the second argument out.');
    return [from instanceof Map ? [...from] : Object.entries(from), options ?? (to as ReplaceOptions | undefined)];
  }
  if (to === undefined || isPlainObject(to))
    throw new OptionError('replace: give the new value, or an object or Map of replacements.');
  const olds = isListLike(from) ? [...from] : [from];
  if (isListLike(to) && !isListLike(from)) throw new OptionError('replace: one value cannot be replaced by a list.');
  const news = isListLike(to) ? [...to] : olds.map(() => to);
  checkLength('replace', 'the list of new values', news.length, olds.length);
  return [olds.map((old, at) => [old, news[at]]), options];
}

/** Makes all the replacements at once, so that one never feeds another. */
export function replaceValues(column: Vector, replacements: readonly Replacement[], regex = false): Vector {
  if (typeof regex !== 'boolean')
    throw new OptionError('replace: regex is true or false; the pattern is the first argument.');
  const isPattern = ([from]: Replacement) => from instanceof RegExp || (regex && typeof from === 'string');
  const literal = replaceLiterals(
    column,
    replacements.filter((pair) => !isPattern(pair)),
  );
  const patterns = replacements.filter(isPattern);
  return patterns.length > 0 && column instanceof StringVector ? replacePatterns(column, literal, patterns) : literal;
}

function replaceLiterals(column: Vector, replacements: readonly Replacement[]): Vector {
  const table = new ValueTable(column);
  const choices = new Int32Array(table.book.firsts.length).fill(-1);
  for (const { values, places } of splitByKind(replacements.map(([from]) => from))) {
    for (const [at, code] of table.find(values).entries()) if (code >= 0) choices[code] = places?.[at] ?? at;
  }
  const chosen = table.book.codes.map((code) => choices[code]);
  const rows = Bitmap.from(column.length, (row) => chosen[row] >= 0).positions();
  const used = new Set(choices);
  const news = toVector(replacements.map(([, to], at) => (used.has(at) ? to : null)));
  // When every value is replaced, the old dtype has no say.
  const whole = rows.length > 0 && rows.length >= column.length - column.nullCount && column.dtype.tag !== 'category';
  if (
    whole &&
    !representAll(column.dtype, news) &&
    chosen.every((choice, row) => choice >= 0 || !column.isValid(row)) &&
    !column.dtype.commonWith?.(news.dtype)
  ) {
    return news.gather(chosen);
  }
  return putAt('replace', column, rows, news.gather(chosen));
}

function replacePatterns(original: StringVector, current: Vector, patterns: readonly Replacement[]): Vector {
  const values = current.toArray({ bigint: true }) as unknown[];
  const texts = original.toArray();
  for (const [from, to] of patterns) {
    const pattern = text.compilePattern('replace', from as string | RegExp, 'g');
    for (const [row, value] of texts.entries()) {
      if (value === null || value.search(pattern) < 0) continue;
      values[row] =
        typeof to === 'string' && typeof values[row] === 'string' ? (values[row] as string).replace(pattern, to) : to;
    }
  }
  return toVector(values, values.every(isMissing) ? original.dtype : undefined);
}

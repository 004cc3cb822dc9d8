import { checkInteger, utf8 } from '@spanframe/kernels';
import type { BooleanVector } from '../boolean/boolean-vector.ts';
import type { Vector } from '../core/vector.ts';
import { bytesAt, characterStart, countCharacters, findBytes } from './code-points.ts';
import { mapText, measureRows, testRows } from './map-text.ts';
import { checkText, compilePattern, escapePattern, isLiteral, type Pattern } from './pattern.ts';
import type { StringVector } from './string-vector.ts';

/** How a pattern is read. */
export interface MatchOptions {
  /** Tells upper case from lower (the default). */
  case?: boolean;
  /** Reads text as a regular expression; a `RegExp` always is one. */
  regex?: boolean;
}

/** The regular expression for a pattern, or for literal text. */
export function toRegExp(
  operation: string,
  pattern: Pattern,
  { case: sensitive = true, regex = true }: MatchOptions,
  flags = '',
): RegExp {
  const source =
    regex || pattern instanceof RegExp ? pattern : escapePattern(checkText(operation, 'the pattern', pattern));
  return compilePattern(operation, source, sensitive ? flags : `${flags}i`);
}

/** Whether the pattern is found anywhere in each row. */
export function contains(text: StringVector, pattern: Pattern, options: MatchOptions): BooleanVector {
  if (typeof pattern === 'string' && options.case !== false && (options.regex === false || isLiteral(pattern))) {
    const needle = utf8(pattern);
    return testRows(text, (start, end) => findBytes(text.data.bytes, start, end, needle) >= 0);
  }
  return matches(text, toRegExp('contains', pattern, options));
}

/** Whether the pattern matches at the start of each row (`match`) or the whole of it (`fullmatch`). */
export function matchesFromStart(
  operation: 'match' | 'fullmatch',
  text: StringVector,
  pattern: Pattern,
  options: MatchOptions,
): BooleanVector {
  const { source, flags } = toRegExp(operation, pattern, options, 'y');
  return matches(text, new RegExp(operation === 'match' ? source : `(?:${source})(?![^])`, flags));
}

/** Whether `pattern` matches each row. */
export function matches(text: StringVector, pattern: RegExp): BooleanVector {
  return testRows(text, (_start, _end, row) => text.valueAt(row).search(pattern) >= 0);
}

/** Whether each row starts or ends with the text, or with any of a list. */
export function hasAffix(
  operation: 'startswith' | 'endswith',
  text: StringVector,
  affixes: string | readonly string[],
): BooleanVector {
  const needles = [affixes].flat().map((affix) => utf8(checkText(operation, 'the affix', affix)));
  return testRows(text, (start, end) =>
    needles.some((needle) =>
      bytesAt(text.data.bytes, operation === 'startswith' ? start : end - needle.length, needle, start, end),
    ),
  );
}

/** The position of the first or last `wanted` between the positions `start` and `end` of each row, or -1. */
export function find(
  operation: 'find' | 'rfind',
  text: StringVector,
  wanted: string,
  range: { start?: number | null; end?: number | null },
): Vector {
  const [needle, { bytes }] = [utf8(checkText(operation, 'the text to find', wanted)), text.data];
  const [first, last] = [range.start ?? 0, range.end ?? Number.MAX_SAFE_INTEGER].map((bound) =>
    checkInteger(operation, 'a bound', bound),
  );
  return measureRows(text, (start, end) => {
    if (first > 0 && first > countCharacters(bytes, start, end)) return -1;
    const [from, to] = [characterStart(bytes, start, end, first), characterStart(bytes, start, end, last)];
    const found = findBytes(bytes, from, to, needle, operation === 'rfind');
    return found < 0 ? -1 : countCharacters(bytes, start, found);
  });
}

/** The number of matches in each row. */
export function countMatches(text: StringVector, pattern: Pattern): Vector {
  const compiled = compilePattern('count', pattern, 'g');
  return measureRows(text, (_start, _end, row) => text.valueAt(row).match(compiled)?.length ?? 0);
}

/** A column for each group of the first match in each row, under the group's name or number. */
export function extractGroups(text: StringVector, pattern: Pattern): { name: string | null; values: Vector }[] {
  const compiled = compilePattern('extract', pattern);
  const found = text.toArray().map((value) => (value === null ? null : compiled.exec(value)));
  return groupNames(compiled).map((name, place) => ({
    name,
    values: mapText(text, (_, row) => found[row]?.[place + 1] ?? null),
  }));
}

function groupNames({ source }: RegExp): (string | null)[] {
  // Escapes and classes are matched only so that a parenthesis inside them is stepped over.
  const openings = source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|(\((?!\?)|\(\?<([^>=!][^>]*)>)/gs);
  return [...openings].filter(([, opening]) => opening).map(([, , name]) => name ?? null);
}

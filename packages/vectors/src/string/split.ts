import { checkInteger, sequence, ValueError } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { ListVector } from '../nested/list-vector.ts';
import { WHITE_SPACE } from './edit.ts';
import type { Pattern } from './pattern.ts';
import { toRegExp } from './search.ts';
import { stringDtype } from './string-dtype.ts';
import type { StringVector } from './string-vector.ts';

/** How to split. */
export interface SplitOptions {
  /** The most splits to make; all by default. */
  n?: number | null;
  /** Reads the separator as a pattern. By default `split` does so if it is longer than one character. */
  regex?: boolean | null;
}

/** Splits each row at a separator, or at runs of white space, counting the splits from the left or the right. */
export function split(
  operation: 'split' | 'rsplit',
  text: StringVector,
  separator: Pattern | null,
  { n, regex }: SplitOptions,
): ListVector {
  if (separator === '' && !regex) throw new ValueError(`${operation}: the separator is empty.`);
  const limit = checkInteger(operation, 'n', n ?? -1) > 0 ? (n as number) : Infinity;
  const isPattern = regex ?? (operation === 'split' && String(separator).length > 1);
  const pattern = toRegExp(
    operation,
    separator ?? `[${WHITE_SPACE}]+`,
    { regex: separator === null || isPattern },
    'g',
  );
  const offsets = new Int32Array(text.length + 1);
  const items: (string | null)[] = [];
  for (const [row, value] of text.toArray().entries()) {
    if (value !== null) {
      const found =
        operation === 'rsplit' && typeof separator === 'string' && !isPattern
          ? fromRight(value, separator)
          : cuts(value, pattern);
      for (const part of splitValue(value, found, separator === null, operation === 'split' ? limit : -limit))
        items.push(part);
    }
    offsets[row + 1] = items.length;
  }
  return new ListVector(offsets, stringDtype.fromValues(items), text.validity);
}

/** A column for each place in the lists, missing where a list is too short. */
export function expandLists(lists: ListVector): Vector[] {
  const rows = sequence(lists.length);
  const width = rows.reduce(
    (most, row) => Math.max(most, lists.isValid(row) ? lists.offsets[row + 1] - lists.offsets[row] : 1),
    0,
  );
  return Array.from({ length: width }, (_, place) => listItem(lists, place));
}

/** The item at `place` of each list, missing where there is none. A negative place counts from the end. */
export function listItem(lists: ListVector, place: number): Vector {
  const { offsets } = lists;
  return lists.items.gather(
    sequence(lists.length).map((row) => {
      const at = place + offsets[place < 0 ? row + 1 : row];
      return lists.isValid(row) && at >= offsets[row] && at < offsets[row + 1] ? at : -1;
    }),
  );
}

/** A separator's place in the text, and the groups that it captured. */
interface Cut {
  readonly start: number;
  readonly end: number;
  readonly groups: readonly (string | undefined)[];
}

function cuts(value: string, pattern: RegExp): Cut[] {
  return Array.from(value.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    groups: match.slice(1),
  }));
}

/** A separator that overlaps itself, as `aa` does in `aaa`, is found elsewhere from the right. */
function fromRight(value: string, separator: string): Cut[] {
  const found: Cut[] = [];
  for (let end = value.length; end >= separator.length; ) {
    end = value.lastIndexOf(separator, end - separator.length);
    if (end >= 0) found.push({ start: end, end: end + separator.length, groups: [] });
  }
  return found.reverse();
}

/** Uses the first `limit` cuts, or the last if it is negative. White space at the ends makes no empty parts. */
function splitValue(value: string, all: Cut[], dropEmpty: boolean, limit: number): (string | null)[] {
  const leading = dropEmpty && (limit > 0 ? all[0]?.start === 0 : all.at(-1)?.end === value.length) ? 1 : 0;
  const used = limit > 0 ? all.slice(0, limit + leading) : all.slice(limit - leading);
  const parts = used.flatMap((cut, at) => [
    value.slice(used[at - 1]?.end ?? 0, cut.start),
    ...cut.groups.map((group) => group ?? null),
  ]);
  parts.push(value.slice(used.at(-1)?.end ?? 0));
  return dropEmpty ? parts.filter((part) => part !== '') : parts;
}

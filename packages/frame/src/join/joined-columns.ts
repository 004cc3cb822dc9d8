import { OptionError, showValue, ValueError } from '@spanframe/kernels';
import { commonDtype, type RowSelector, rowPicker, selectedPositions, type Vector } from '@spanframe/vectors';
import { type NamedColumn, namedColumns } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { joinedKeys } from './join-rows.ts';
import { type KeyPair, unifyKeys } from './merge-keys.ts';

/** What is added to a name that both sides have: on the left, and on the right. `null` adds nothing. */
export type Suffixes = readonly [left: string | null, right: string | null];

/** The row of each side for each row of a join. A side that keeps its order need not list its positions. */
export interface Pairing {
  readonly left: RowSelector;
  readonly right: RowSelector;
}

/** Two frames, their keys, and how their rows pair up. */
export interface Join {
  readonly operation: string;
  readonly left: DataFrame;
  readonly right: DataFrame;
  readonly keys: readonly KeyPair[];
  readonly rows: Pairing;
}

/** The names of both sides, with a suffix on each that both have. */
export function suffixedNames(
  operation: string,
  left: readonly string[],
  right: readonly string[],
  suffixes: unknown,
): string[] {
  const isSuffix = (suffix: unknown) => suffix === null || typeof suffix === 'string';
  if (!Array.isArray(suffixes) || suffixes.length !== 2 || !suffixes.every(isSuffix))
    throw new OptionError(`${operation}: suffixes is ${showValue(suffixes)}; use two strings.`);
  const onLeft = new Set(left);
  const clashes = new Set(right.filter((name) => onLeft.has(name)));
  if (clashes.size > 0 && !suffixes[0] && !suffixes[1])
    throw new ValueError(`${operation}: both sides have the columns ${showValue([...clashes])}. Give suffixes.`);
  return [left, right].flatMap((names, side) =>
    names.map((name) => (clashes.has(name) ? name + (suffixes[side] ?? '') : name)),
  );
}

/** Whether a side lacks some rows of a join. */
export function hasGaps(rows: RowSelector): boolean {
  return rows instanceof Int32Array && rows.includes(-1);
}

/** A key for each row of a join, from whichever side has the row. */
export function keyValues({ operation, rows }: Join, pair: KeyPair): Vector {
  const [a, b] = [pair.left.values, pair.right.values];
  const staysAsItIs = a.dtype.tag !== 'category' || commonDtype(a.dtype, b.dtype)?.tag === 'category';
  if (staysAsItIs && !hasGaps(rows.left)) return a.pick(rows.left);
  const [left, right] = unifyKeys(operation, pair);
  return joinedKeys(left, right, { left: selectedPositions(rows.left), right: selectedPositions(rows.right) });
}

/** The columns of a join. A key that both sides call the same comes once, and is filled from both. */
export function joinedColumns(join: Join, suffixes: Suffixes): NamedColumn[] {
  const { operation, left, right, keys, rows } = join;
  const merged = keys.filter(({ left: a, right: b }) => a.name === null || b.name === null || a.name === b.name);
  const carried = namedColumns(right).filter(
    ([name]) => !merged.some((pair) => pair.left.name === name && pair.right.name === name),
  );
  const read = (side: 'left' | 'right', columns: NamedColumn[]) => {
    const keyOf = (name: string) => {
      const pair = merged.find((own) => own[side].name === name);
      return pair && (side === 'left' || hasGaps(rows.right)) ? keyValues(join, pair) : undefined;
    };
    const parts = columns.map(([name, column]) => ({ column, key: keyOf(name) }));
    const others = parts.filter(({ key }) => !key).map(({ column }) => column);
    const pick = rowPicker(others, rows[side]);
    return parts.map(({ column, key }) => key ?? pick(column));
  };
  const vectors = [...read('left', namedColumns(left)), ...read('right', carried)];
  const names = suffixedNames(
    operation,
    left.columns,
    carried.map(([name]) => name),
    suffixes,
  );
  const columns = names.map((name, place): NamedColumn => [name, vectors[place]]);
  for (const [place, pair] of keys.entries()) {
    if (needsColumn(pair)) columns.splice(place, 0, [pair.left.name ?? `key_${place}`, keyValues(join, pair)]);
  }
  return columns;
}

/** Whether a key would otherwise be lost: it is given as values on both sides, or only the right has it as a column. */
function needsColumn({ left, right }: KeyPair): boolean {
  if (left.source === 'values') return right.source !== 'column';
  return left.source === 'level' && right.source === 'column' && left.name === right.name;
}

import { DtypeError, LookupError, showValue, suggestion } from '@spanframe/kernels';

/** The name of a Series, an index or a level. */
export type Name = string | null;

/** A level of an index, by name or by position. */
export type Level = string | number;

/** A name as it is kept: text, or `null` for none. A number becomes text, as column labels do. */
export function toName(name: unknown): Name {
  if (name === null || name === undefined) return null;
  if (typeof name === 'string' || typeof name === 'number') return String(name);
  throw new DtypeError(`A name must be text or null, not ${showValue(name)}.`);
}

/** The name of a result: that of `own`, unless `other` is a Series or an index with another. */
export function sharedName(own: Name, other: unknown): Name {
  const named = typeof other === 'object' && other !== null && 'name' in other && 'dtype' in other;
  return named && other.name !== own ? null : own;
}

/** The position of a level among `names`. A negative position counts from the end. */
export function levelPosition(operation: string, names: readonly Name[], level: Level | null): number {
  const place = typeof level === 'number' ? (level < 0 ? level + names.length : level) : names.indexOf(level);
  if (typeof level !== 'number' && place !== names.lastIndexOf(level)) {
    throw new LookupError(`${operation}: several levels are named ${showValue(level)}. Give a position.`);
  }
  if (Number.isInteger(place) && place >= 0 && place < names.length) return place;
  const hint = suggestion(
    String(level),
    names.filter((name) => name !== null),
  );
  throw new LookupError(`${operation}: there is no level ${showValue(level)} among ${showValue(names)}.${hint}`);
}

/** The positions of one level or of a list of them. */
export function levelPositions(operation: string, names: readonly Name[], levels: Level | readonly Level[]): number[] {
  return [levels].flat().map((level) => levelPosition(operation, names, level));
}

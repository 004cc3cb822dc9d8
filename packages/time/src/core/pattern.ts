import { OptionError, showValue } from '@spanframe/kernels';

/** A piece of a format: literal text, or what the table has for a `%` directive. */
export type Piece<Entry> = string | { readonly code: string; readonly entry: Entry };

/** Splits a format such as `%H:%M` into its pieces. A directive that `table` lacks is an error. */
export function splitFormat<Entry>(operation: string, format: unknown, table: Record<string, Entry>): Piece<Entry>[] {
  if (typeof format !== 'string') throw new OptionError(`${operation}: ${showValue(format)} is not a format.`);
  return format.split(/(%[-:]?.?)/s).map((piece, place) => {
    if (place % 2 === 0) return piece;
    if (piece === '%%') return '%';
    const code = piece.slice(1);
    if (Object.hasOwn(table, code)) return { code, entry: table[code] };
    const known = Object.keys(table).map((name) => `%${name}`);
    throw new OptionError(`${operation}: the format has the unknown directive ${piece}. Use ${known.join(' ')}.`);
  });
}

/** A regular expression's source that matches `text` itself. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

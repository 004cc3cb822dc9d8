import { sequence } from '@spanframe/kernels';
import type { TextOptions, Vector } from './vector.ts';

const EDGE_ROWS = 10;

/** The rows to show of `length`: all of them up to `limit`, and otherwise `edge` at each end. */
export function shownRows(length: number, limit: number, edge: number): Int32Array {
  if (length <= limit) return sequence(length);
  return sequence(2 * edge).map((row) => (row < edge ? row : length - 2 * edge + row));
}

/** Each value as it prints: on one line, and with no character that could steer a terminal. */
export function displayCells(vector: Vector, options?: TextOptions): string[] {
  const escaped = (character: string) =>
    ({ '\n': '\\n', '\r': '\\r', '\t': '\\t' })[character] ??
    `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return vector.toText(options).map((text) => text?.replace(/\p{Cc}/gu, escaped) ?? vector.dtype.missingText);
}

/** The first and last values as a list, with text in quotes. */
export function printList(length: number, gather: (rows: Int32Array) => Vector, separator = ', '): string {
  const shown = gather(shownRows(length, 2 * EDGE_ROWS, EDGE_ROWS));
  const quoted = shown.decoded().dtype.tag === 'string';
  const cells = displayCells(shown).map((cell, row) => (quoted && shown.isValid(row) ? `'${cell}'` : cell));
  if (cells.length < length) cells.splice(EDGE_ROWS, 0, '...');
  return `[${cells.join(separator)}]`;
}

/** A vector in the layout of a pandas array. */
export function printVector(vector: Vector): string {
  const list = printList(vector.length, (rows) => vector.gather(rows));
  return `<${vector.constructor.name}>\n${list}\nLength: ${vector.length}, dtype: ${vector.dtype}`;
}

/** A value that `JSON.stringify` keeps whole. */
export function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (Array.isArray(value) || value instanceof Uint8Array) return Array.from(value, toJsonValue);
  if (value.toString !== Object.prototype.toString && typeof value.toString === 'function') return String(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJsonValue(item)]));
}

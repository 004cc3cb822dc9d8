import { utf8 } from '@spanframe/kernels';
import type { StringVector } from '@spanframe/vectors';
import { APOSTROPHE, CR, MINUS, PLUS, SPACE, TAB } from '../text/ascii.ts';
import { mapText } from '../text/text-column.ts';

const EQUALS = 0x3d;
const AT = 0x40;

/**
 * Whether text gets an apostrophe before it, which makes a spreadsheet show it in place of running it. Text that
 * already looks guarded gets another, so that taking one away always gives the original.
 */
export function needsGuard(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && (bytes[at] === APOSTROPHE || bytes[at] === SPACE)) at++;
  if (at === end) return false;
  const byte = bytes[at];
  return byte === EQUALS || byte === PLUS || byte === MINUS || byte === AT || byte === TAB || byte === CR;
}

/** A cell without the apostrophe that guarded it. */
export function unguard(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const bytes = utf8(cell);
  return needsGuard(bytes, 0, bytes.length) ? cell.slice(1) : cell;
}

/** A column without the apostrophes that guarded its cells. */
export function unguardColumn(text: StringVector): StringVector {
  const { bytes, offsets } = text.data;
  for (let row = 0, rows = text.length; row < rows; row++) {
    if (offsets[row] < offsets[row + 1] && bytes[offsets[row]] === APOSTROPHE) return mapText(text, unguard);
  }
  return text;
}

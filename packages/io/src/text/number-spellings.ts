import { ParseError, showValue } from '@spanframe/kernels';
import type { StringVector } from '@spanframe/vectors';
import type { Conventions } from './conventions.ts';
import { everyCell, mapText } from './text-column.ts';

/** A way to write numbers: a decimal mark, and the marks that may part the thousands. */
interface Spelling {
  readonly decimal: string;
  readonly groups: readonly string[];
}

/** Marks that part thousands wherever they are used. A plain space also parts telephone numbers. */
const SURE_GROUPS = ['\u00a0', '\u202f', '\u2009', "'", '’'];

/** The decimal mark that a cell proves its file to have, if it proves one. */
export function decimalMarkOf(cell: string): string | undefined {
  if (/^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) return undefined;
  if (/^[-+−]?(\d*|\d{1,3}([,\s'’]\d{3}){1,100})\.\d+(e[-+]?\d+)?$/i.test(cell)) return '.';
  return /^[-+−]?(\d+|\d{1,3}([.\s'’]\d{3}){1,100}),\d+(e[-+]?\d+)?$/i.test(cell) ? ',' : undefined;
}

/** Whether plain `1234.5` can be taken for what it seems, without looking at the rest of its column. */
export function trustsPoint({ decimal, thousands, seen, pointMayGroup }: Conventions): boolean {
  return thousands !== '.' && (decimal ?? seen.decimal ?? (pointMayGroup ? '' : '.')) === '.';
}

/**
 * A column of numbers with decimal commas or grouped digits, respelled plainly. If no spelling fits every cell, the
 * result is `undefined`; or, when `insisting`, that of the likeliest spelling, missing where it does not fit.
 */
export function respellNumbers(
  text: StringVector,
  conventions: Conventions,
  insisting: boolean,
): StringVector | undefined {
  const candidates = spellingsOf(conventions).map(respeller);
  const fitting = candidates.filter((respell) => everyCell(text, (cell) => respell(cell) !== undefined));
  if (fitting.length > 1 && conventions.seen.decimal === undefined) {
    everyCell(text, (cell) => {
      const [a, b] = fitting.map((respell) => Number(respell(cell)));
      if (Object.is(a, b)) return true;
      throw new ParseError(
        `${showValue(cell)} could be ${a} or ${b}. Pass { decimal: '.' } or { decimal: ',' }, or give the column a dtype of 'string'.`,
      );
    });
  }
  const respell = fitting[0] ?? (insisting ? candidates[0] : undefined);
  return respell && mapText(text, respell);
}

function spellingsOf({ decimal, thousands, seen, pointMayGroup }: Conventions): Spelling[] {
  const named = decimal ?? (thousands === '.' ? ',' : thousands === ',' ? '.' : undefined);
  const known = named ?? seen.decimal;
  const spelling = (mark: string): Spelling => {
    // Without a sign that the file has decimal commas, points between digits are more likely an address or a version.
    const usual = mark === '.' ? [','] : known === ',' || pointMayGroup ? ['.', ' '] : [];
    return { decimal: mark, groups: thousands === undefined ? [...usual, ...SURE_GROUPS] : [thousands] };
  };
  if (named) return [spelling(named)];
  return (known === ',' ? [',', '.'] : known === '.' && !pointMayGroup ? ['.'] : ['.', ',']).map(spelling);
}

function respeller({ decimal, groups }: Spelling): (cell: string) => string | undefined {
  const group = `[${groups.map((mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`).join('')}]`;
  const whole = `[1-9]\\d{0,2}(?:${group}\\d{3}){1,100}|\\d*`;
  const pattern = new RegExp(`^([-+−]?)(${whole})(?:[${decimal}](\\d*))?(e[-+]?\\d+)?$`, 'i');
  return (cell) => {
    if (/^[-+]?(inf|infinity|nan)$/i.test(cell)) return cell;
    const [, sign, digits, fraction, exponent = ''] = pattern.exec(withLeadingSign(cell)) ?? [];
    if (!digits && !fraction) return undefined;
    return `${sign.replace('−', '-')}${digits.replace(/\D/g, '')}${fraction === undefined ? '' : `.${fraction}`}${exponent}`;
  };
}

/** Full-width digits as plain ones, and the negatives of accounting, `(0.25)` and `0.25-`, with a minus before them. */
function withLeadingSign(cell: string): string {
  // Without a mark among its digits, `(1)` is as likely a footnote.
  return cell
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^\((\d+[.,][\d.,]+)\)$|^(\d+[.,][\d.,]+)-$/, '-$1$2');
}

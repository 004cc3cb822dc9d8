import { OptionError } from '@spanframe/kernels';
import { padded } from '../core/ascii.ts';
import { literalPattern, type Piece, splitFormat } from '../core/pattern.ts';
import { NANOS } from '../units.ts';
import { decimalToNanos, type TextParser } from './parse-duration.ts';

interface Field {
  readonly size: bigint;
  readonly width: number;
}

/** The format's pieces, and its fields from the largest down. */
function compile(operation: string, format: string): { pieces: Piece<Field>[]; sizes: bigint[] } {
  const pieces = splitFormat<Field>(operation, format, {
    d: { size: NANOS.D, width: 1 },
    H: { size: NANOS.h, width: 2 },
    M: { size: NANOS.m, width: 2 },
    S: { size: NANOS.s, width: 2 },
    f: { size: NANOS.us, width: 6 },
    N: { size: NANOS.ns, width: 9 },
  });
  const sizes = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.entry.size]));
  if (sizes.length === 0 || new Set(sizes).size < sizes.length) {
    throw new OptionError(`${operation}: the format needs at least one of %d %H %M %S %f %N, and each only once.`);
  }
  return { pieces, sizes: sizes.sort((a, b) => Number(b - a)) };
}

/** Formats nanoseconds. The largest field takes the overflow, and a negative value has one leading sign. */
export function durationFormatter(format: string): (nanos: bigint) => string {
  const { pieces, sizes } = compile('format', format);
  return (nanos) => {
    const magnitude = nanos < 0n ? -nanos : nanos;
    const texts = pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      const { size, width } = piece.entry;
      const above = sizes[sizes.indexOf(size) - 1];
      return padded((above ? magnitude % above : magnitude) / size, width);
    });
    return (nanos < 0n ? '-' : '') + texts.join('');
  };
}

/** Parses what {@link durationFormatter} writes. Only the largest field may exceed its usual range. */
export function durationParser(operation: string, format: string): TextParser {
  const { pieces, sizes } = compile(operation, format);
  const isDecimals = (size: bigint) => size < NANOS.s && sizes.includes(NANOS.s);
  const source = pieces.map((piece) => {
    if (typeof piece === 'string') return literalPattern(piece);
    const { size } = piece.entry;
    const above = sizes[sizes.indexOf(size) - 1];
    return `(\\d{1,${above && !isDecimals(size) ? String(above / size - 1n).length : 30}})`;
  });
  const pattern = new RegExp(`^([-+]?)${source.join('')}$`);
  const fields = pieces.filter((piece) => typeof piece !== 'string');
  return (text, reading) => {
    const match = pattern.exec(text.trim());
    if (!match) return `It does not match the format '${format}'.`;
    let total = 0n;
    for (const [place, { code, entry }] of fields.entries()) {
      const digits = match[place + 2];
      const amount = isDecimals(entry.size) ? decimalToNanos('', digits, NANOS.s) : BigInt(digits) * entry.size;
      if (amount >= sizes[sizes.indexOf(entry.size) - 1]) return `${digits} is too large for %${code}.`;
      total += amount;
    }
    reading.setValue(match[1] === '-' ? -total : total).precise = sizes.includes(1n) || total % NANOS.us !== 0n;
    return undefined;
  };
}

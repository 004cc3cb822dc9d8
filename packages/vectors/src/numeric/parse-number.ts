const INTEGER = /^[+-]?\d{1,30}$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** Text as a number, a bigint where a number would lose digits, or `undefined`. `nan` gives NaN. */
export function parseNumber(padded: string): number | bigint | undefined {
  const text = padded.trim();
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) + 0 : BigInt(text);
  if (DECIMAL.test(text)) return Number(text);
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(text) ? Number.NaN : undefined;
}

/** Whether text spells a whole number without a point or an exponent. */
export function isIntegerText(text: string): boolean {
  return INTEGER.test(text.trim());
}

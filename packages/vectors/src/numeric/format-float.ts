/** A float as Python prints it: the shortest digits that read back the same, or at most `precision` decimals. */
export function formatFloat(
  value: number,
  { single = false, precision }: { single?: boolean; precision?: number } = {},
): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? 'inf' : '-inf';
  let shown = single ? shortestSingle(value) : value;
  if (precision !== undefined) {
    const vanishes = Math.abs(shown) < 10 ** -precision;
    shown = Number(vanishes ? shown.toExponential(precision) : shown.toFixed(precision));
  }
  const size = Math.abs(shown);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return shown.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return `${Object.is(shown, -0) ? '-' : ''}${shown}${Number.isInteger(shown) ? '.0' : ''}`;
}

/** The double with the fewest decimal digits that rounds to the same float32. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

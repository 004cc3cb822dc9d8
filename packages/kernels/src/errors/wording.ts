const LONGEST_SHOWN = 80;

/** A value as an error message shows it: text is quoted, and anything long is cut. */
export function showValue(value: unknown): string {
  const text = Array.isArray(value) ? `[${value.slice(0, 6).map(showItem).join(', ')}]` : showItem(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

function showItem(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value.slice(0, LONGEST_SHOWN)).slice(1, -1)}'`;
  if (Array.isArray(value)) return '[…]';
  if (typeof value === 'function') return 'a function';
  const printable = typeof value !== 'object' || value === null || typeof value.toString === 'function';
  const text = printable ? String(value) : '[object Object]';
  return text === '[object Object]' ? 'an object' : text.replace(/\s+/g, ' ');
}

/** A sentence that suggests the candidate nearest to `text`, with a leading space; empty if none is close. */
export function suggestion(text: string, candidates: Iterable<string>): string {
  const wanted = text.slice(0, LONGEST_SHOWN).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 2) + 1);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? '' : ` Did you mean ${showValue(best)}?`;
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(Math.min(current[j] + 1, previous[j + 1] + 1, previous[j] + (a[i] === b[j] ? 0 : 1)));
    }
    previous = current;
  }
  return previous[b.length];
}

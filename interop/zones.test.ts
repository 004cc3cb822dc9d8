import { array } from 'spanframe';
import { expect, test } from 'vitest';
import { runPython } from './python.ts';

const END = Date.UTC(2041, 0, 1) / 1000;

/** The offsets that Intl itself gives, with none of Spanframe's tables; `undefined` for a zone that it lacks. */
function intlOffsets(timeZone) {
  try {
    const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
    return (second) => Date.parse(`${format.format(second * 1000).replace(' ', 'T')}Z`) / 1000 - second;
  } catch {
    return undefined;
  }
}

test('every zone has the offsets of zoneinfo from 1970 to 2040', { timeout: 300_000 }, () => {
  const zones = Object.entries(runPython('zones.py'));
  const [wrong, revised] = [[], new Set()];
  for (const [name, changes] of zones) {
    const intl = intlOffsets(name);
    if (!intl) {
      revised.add(name);
      continue;
    }
    // The first, middle and last second of each stretch with one offset.
    const probes = changes.flatMap(([start, offset], k) => {
      const end = changes[k + 1]?.[0] ?? END;
      return [start, Math.floor((start + end) / 2), end - 1].map((second) => ({ second, offset }));
    });
    const instants = array(probes.map(({ second }) => second)).astype(`datetime64[s, ${name}]`);
    const walls = instants.tzLocalize(null);
    const offsets = walls.astype('int64').sub(instants.astype('int64')).toArray();
    const [first, later] = [true, false].map((ambiguous) => walls.tzLocalize(name, { ambiguous }).eq(instants));
    if (!first.or(later).all()) wrong.push(`${name}: a wall time does not lead back to its instant`);
    for (const [row, { second, offset }] of probes.entries()) {
      if (offsets[row] === offset) continue;
      // Python and this runtime may hold different versions of the database. That excuses only what Intl confirms.
      if (offsets[row] === intl(second)) revised.add(name);
      else wrong.push(`${name} at ${second}: ${offsets[row]}, not ${offset}`);
    }
  }
  expect(zones.length).toBeGreaterThan(400);
  expect(wrong).toEqual([]);
  expect(revised.size, [...revised].join(' ')).toBeLessThan(zones.length / 10);
});

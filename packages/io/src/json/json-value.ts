import { decodeUtf8 } from '@spanframe/vectors';
import type { Content } from '../input/bytes.ts';
import { Budget } from '../input/limits.ts';
import { OPEN_BRACE, OPEN_BRACKET } from '../text/ascii.ts';
import { toUtf8 } from '../text/encoding.ts';
import { BOOLEAN, END, JsonScanner, NULL, NUMBER, STRING } from './scanner.ts';

/** Parses a small JSON document. An integer that a number cannot hold comes out as its digits, in a string. */
export function parseJson(content: Content, budget: Budget = new Budget()): unknown {
  const scanner = new JsonScanner(toUtf8(content), budget);
  const value = readJsonValue(scanner);
  if (scanner.peek() !== END) throw scanner.unexpected('the end of the text');
  return value;
}

/** The value that comes next, as {@link parseJson} gives it. */
export function readJsonValue(scanner: JsonScanner, depth = 1): unknown {
  const byte = scanner.peek();
  if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
    scanner.budget.check('maxDepth', depth, 'the nesting');
    const entries: [string, unknown][] = [];
    const visit = (key = '') => entries.push([key, readJsonValue(scanner, depth + 1)]);
    if (byte === OPEN_BRACE) scanner.members(visit);
    else scanner.items(visit);
    return byte === OPEN_BRACE ? Object.fromEntries(entries) : entries.map(([, value]) => value);
  }
  const start = scanner.at;
  const kind = scanner.skip();
  if (kind === STRING) return scanner.text(start);
  const word = decodeUtf8(scanner.bytes, start, scanner.at);
  if (kind === NULL || kind === BOOLEAN) return JSON.parse(word);
  return kind === NUMBER && scanner.number.whole && !Number.isSafeInteger(scanner.number.value) ? word : Number(word);
}

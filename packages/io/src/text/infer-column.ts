import type { StringVector, Vector } from '@spanframe/vectors';
import type { Conventions } from './conventions.ts';
import { respellNumbers, trustsPoint } from './number-spellings.ts';
import { inferBooleans } from './parse-booleans.ts';
import { closedSideOf, parseIntervals } from './parse-intervals.ts';
import { exactNumbers, scanNumbers } from './parse-numbers.ts';
import { inferTimes } from './parse-times.ts';

type Inference = (text: StringVector, first: number, conventions: Conventions) => Vector | undefined;

/** The column in the dtype that holds every one of its cells exactly; as text if there is none. */
export function inferColumn(text: StringVector, conventions: Conventions): Vector {
  const { missingWords } = conventions;
  let first = 0;
  while (first < text.length && (!text.isValid(first) || (missingWords?.findRow(text, first) ?? -1) >= 0)) first++;
  // Most text is turned down by its first cell, before anything looks at the rest.
  if (first === text.length || !mayBeTyped(text.sliceRows(first, first + 1), conventions)) return text;
  const cells = missingWords?.blank(text) ?? text;
  const inferences: Inference[] = [inferTruths, inferNumbers, inferTimes, inferIntervals];
  for (const infer of inferences) {
    const typed = infer(cells, first, conventions);
    if (typed?.nullCount === cells.nullCount) return typed;
  }
  return text;
}

function mayBeTyped(cell: StringVector, { booleans, dateFormat }: Conventions): boolean {
  const typed =
    /^([-+−.,([]?[\d\uff0b-\uff19]|[-+([]?(inf|[.,]?\d)|[([]-|-?P[-\dT]|[a-z]{3,9}[.,]? (\d|[a-z]{3})|[a-z]{1,6}$)/i;
  return booleans !== undefined || dateFormat !== undefined || typed.test(cell.valueAt(0));
}

function inferTruths(text: StringVector, first: number, { booleans }: Conventions): Vector | undefined {
  return inferBooleans(text, first, booleans);
}

function inferNumbers(text: StringVector, first: number, conventions: Conventions): Vector | undefined {
  if (!/^[-+−(]?([\d.,\s'’\uff0b-\uff19]+(e[-+]?\d+|[-)])?|inf|infinity|nan)$/i.test(text.valueAt(first)))
    return undefined;
  const read = (plain: StringVector | undefined) => {
    const numbers = plain && scanNumbers(plain);
    const complete = (numbers?.validity?.count ?? text.length) === text.length - text.nullCount;
    return complete ? numbers : undefined;
  };
  const numbers = (trustsPoint(conventions) && read(text)) || read(respellNumbers(text, conventions, false));
  return numbers && !numbers.doubtful ? exactNumbers(numbers) : undefined;
}

// `[1, 2]` and `(1, 2)` are as likely a list and a pair, so only half-open intervals are inferred.
function inferIntervals(text: StringVector, first: number): Vector | undefined {
  const closed = closedSideOf(text.valueAt(first));
  if (closed !== 'left' && closed !== 'right') return undefined;
  return parseIntervals(text, closed, (ends) => inferColumn(ends, { seen: {} }));
}

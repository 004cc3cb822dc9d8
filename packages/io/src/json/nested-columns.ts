import type { StringVector } from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { type RawColumn, type RawColumns, type RecordReader, readRows } from './record-reader.ts';
import { END, JsonScanner } from './scanner.ts';

/** The members of a column of JSON objects, a column for each key. */
export function splitObjects(text: StringVector, budget: Budget, modeOf: (name: string) => number): RawColumns {
  return readCells(text, budget, modeOf, (reader, _, present) => (present ? reader.record() : reader.endRow(0)));
}

/** The items of a column of JSON arrays as one column, if there are any, and where each row starts in it. */
export function splitArrays(
  text: StringVector,
  budget: Budget,
  mode: number,
): { offsets: Int32Array; items: RawColumn | undefined } {
  const offsets = new Int32Array(text.length + 1);
  const { columns } = readCells(
    text,
    budget,
    () => mode,
    (reader, scanner, present, row) => {
      if (present) {
        scanner.items(() => {
          reader.cell('item');
          reader.endRow(1);
        });
      }
      offsets[row + 1] = reader.length;
    },
  );
  return { offsets, items: columns.get('item') };
}

function readCells(
  text: StringVector,
  budget: Budget,
  modeOf: (name: string) => number,
  read: (reader: RecordReader, scanner: JsonScanner, present: boolean, row: number) => void,
): RawColumns {
  const { bytes, offsets } = text.data;
  const scanner = new JsonScanner(bytes, budget);
  const walk = (reader: RecordReader) => {
    for (let row = 0; row < text.length; row++) {
      [scanner.at, scanner.end] = [offsets[row], offsets[row + 1]];
      read(reader, scanner, text.isValid(row), row);
      if (text.isValid(row) && scanner.peek() !== END) throw scanner.unexpected('the end of the value');
    }
  };
  return readRows(scanner, walk, modeOf);
}

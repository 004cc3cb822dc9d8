import { showValue, UnsupportedError, utf8 } from '@spanframe/kernels';
import {
  BooleanVector,
  BytesVector,
  CategoricalVector,
  formatTimes,
  IntervalVector,
  ListVector,
  NumericVector,
  StringVector,
  StructVector,
  storageFromArrow,
  TemporalVector,
  toJsonValue,
  type Vector,
} from '@spanframe/vectors';
import { blocksOf, type OutputColumn } from '../output/text-columns.ts';
import { BACKSLASH, CLOSE_BRACKET, COMMA, OPEN_BRACKET, POINT, QUOTE, SPACE } from '../text/ascii.ts';
import { toBase64 } from '../text/base64.ts';
import { ByteWriter } from '../text/byte-writer.ts';
import { type CellStyle, CellWriter, type WriteRow } from '../text/cell-writer.ts';

/** JSON, with `nonFinite` as the strings for an infinity, its negative, and NaN. */
export function jsonStyle(nonFinite: readonly [string, string, string]): CellStyle {
  return {
    missing: utf8('null'),
    point: POINT,
    nonFinite: nonFinite.map((word) => JSON.stringify(word)) as never,
    quotes: true,
    stop: BACKSLASH,
    otherStop: BACKSLASH,
    bound: SPACE,
    plainEdges: new Uint8Array(256).fill(1),
    writeText,
  };
}

/** Each row as a JSON object, with `separator` between them. A part is valid until the next is asked for. */
export function* recordParts(
  columns: readonly OutputColumn[],
  length: number,
  style: CellStyle,
  separator: string,
): Generator<Uint8Array> {
  const output = new ByteWriter();
  let unsent = 0;
  for (const [block, rows] of blocksOf(columns, length)) {
    const members = memberWriters(block, style);
    const end = `${members.length > 0 ? '}' : '{}'}${separator}`;
    // The separator after a block is held back until it is known that another follows.
    if (unsent > 0) output.ascii(separator);
    CellWriter.writeRows(members, output, rows, end, (row) => {
      CellWriter.writeRow(members, output, row);
      output.ascii(end);
    });
    unsent = separator.length;
    yield output.take().subarray(0, -unsent);
  }
}

/** Writes the values of any column as exact JSON. */
export function jsonWriter(vector: Vector, style: CellStyle, prefix = ''): CellWriter {
  const custom = (write: WriteRow) => CellWriter.of(vector, style, prefix, write);
  const object = (members: readonly OutputColumn[], end: string) => {
    const writers = memberWriters(members, style);
    return custom((output, row) => {
      CellWriter.writeRow(writers, output, row);
      output.ascii(end);
    });
  };
  if (vector instanceof NumericVector) return CellWriter.ofNumbers(vector, style, prefix);
  if (vector instanceof StringVector) return CellWriter.ofText(vector, style, prefix);
  if (vector instanceof TemporalVector) return CellWriter.ofText(formatTimes(vector, 'iso'), style, prefix);
  if (vector instanceof CategoricalVector) return jsonWriter(vector.decoded(), style, prefix);
  if (vector instanceof BooleanVector)
    return custom((output, row) => output.ascii(vector.bits.get(row) ? 'true' : 'false'));
  if (vector instanceof IntervalVector) {
    return object(
      [
        { name: 'left', vector: vector.left },
        { name: 'right', vector: vector.right },
      ],
      `,"closed":"${vector.closed}"}`,
    );
  }
  if (vector instanceof StructVector) {
    const names = vector.fields.map(({ name }) => name);
    const repeated = names.find((name, at) => names.indexOf(name) < at);
    if (repeated !== undefined)
      throw new UnsupportedError(`JSON cannot hold a struct with two fields named ${showValue(repeated)}.`);
    return object(
      names.map((name, at) => ({ name, vector: vector.children[at] })),
      names.length > 0 ? '}' : '{}',
    );
  }
  if (vector instanceof ListVector) return custom(listWriter(vector, style));
  if (vector instanceof BytesVector) {
    return custom((output, row) => {
      const value = vector.valueAt(row);
      output.ascii(JSON.stringify(value instanceof Uint8Array ? toBase64(value) : toJsonValue(value)));
    });
  }
  return jsonWriter(storageFromArrow(vector.toArrowData()), style, prefix);
}

function memberWriters(members: readonly OutputColumn[], style: CellStyle): CellWriter[] {
  return members.map(({ name, vector }, at) =>
    jsonWriter(vector, style, `${at === 0 ? '{' : ','}${JSON.stringify(name)}:`),
  );
}

function listWriter({ offsets, items, length }: ListVector, style: CellStyle): WriteRow {
  const writers = [jsonWriter(items.sliceRows(offsets[0], offsets[length]), style)];
  return (output, row) => {
    output.byte(OPEN_BRACKET);
    for (let item = offsets[row]; item < offsets[row + 1]; item++) {
      if (item > offsets[row]) output.byte(COMMA);
      CellWriter.writeRow(writers, output, item - offsets[0]);
    }
    output.byte(CLOSE_BRACKET);
  };
}

function writeText(output: ByteWriter, bytes: Uint8Array, start: number, end: number): void {
  output.byte(QUOTE);
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= SPACE && byte !== QUOTE && byte !== BACKSLASH) output.byte(byte);
    else output.ascii(JSON.stringify(String.fromCharCode(byte)).slice(1, -1));
  }
  output.byte(QUOTE);
}

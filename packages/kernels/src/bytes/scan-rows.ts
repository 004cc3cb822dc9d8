import { withWorkspace } from '../block/workspace.ts';
import { byteKernels, PADDING } from './byte-kernels.ts';
import { CellKind } from './cell-kind.ts';

/** The bytes that CSV is punctuated with; -1 for one that is not used. */
export interface RowMarks {
  readonly delimiter: number;
  readonly quote: number;
  readonly point: number;
  /** The first byte of a comment. */
  readonly comment: number;
}

/** A column that scanned cells go to. What it is handed is valid only during the call. */
export interface CellTarget {
  /** A {@link CellKind}. Any other number is scanned as text. */
  readonly mode: number;
  /** The size of its text before `row`. */
  textSize(row: number): number;
  /** Takes the cells from `row` on: their values, or their offsets from the first on and their text. */
  putCells(row: number, values: Uint8Array, text: Uint8Array): void;
  putMissing(row: number): void;
}

/** The most input that one call of {@link scanPlainRows} looks at. */
export const SCAN_BYTES = 65_536;

const MAX_COLUMNS = 256;
const CARRIAGE_RETURN = 0x0d;
const LINE_FEED = 0x0a;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.of(1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8);

/**
 * Moves CSV rows from the start of `input` into `targets`, for as long as each cell is empty, a number of up to 15
 * digits, or text without padding or quotes inside. It takes no rows where there is no WebAssembly.
 */
export function scanPlainRows(
  input: Uint8Array,
  marks: RowMarks,
  targets: readonly CellTarget[],
  firstRow: number,
  maxRows: number,
): { rows: number; size: number } {
  const none = { rows: 0, size: 0 };
  if (targets.length > MAX_COLUMNS) return none;
  const scanned = withWorkspace((space) => {
    const [kernels, { bytes, words }, width] = [byteKernels(space), space, targets.length];
    const window = input.subarray(0, SCAN_BYTES);
    const source = space.copyIn(window, 2 * PADDING);
    bytes.fill(0, source + window.length, source + window.length + PADDING);
    const [ends, powers] = [space.reserve(4 * (window.length + 80)), space.copyIn(POWERS_OF_TEN)];
    const count = kernels.findCellEnds(source, window.length, ends, marks.delimiter, marks.quote);
    if (count < width) return none;
    const firstBreak = words[ends / 4 + width];
    const stride = width + Number(bytes[firstBreak] === CARRIAGE_RETURN && bytes[firstBreak + 1] === LINE_FEED);
    let rows = kernels.countWholeRows(
      ends,
      width,
      stride,
      Math.min(maxRows, Math.floor(count / stride)),
      marks.comment,
    );

    const columns = targets.map((target, place) => {
      const isText = target.mode >= CellKind.text;
      const [values, empties] = [space.reserve(8 * rows + 8), space.reserve(4 * rows + 4)];
      const text = isText ? space.reserve(window.length + PADDING) : 0;
      words[values / 4] = target.textSize(firstRow);
      const [mark, extra] = isText ? [marks.quote, text - words[values / 4]] : [marks.point, powers];
      const closer = place + 1 < width ? marks.delimiter : -1;
      rows = kernels.scanColumn(target.mode, ends + 4 * place, stride, rows, values, empties, closer, mark, extra);
      return { target, isText, values, empties: empties / 4, text };
    });
    if (rows === 0) return none;

    for (const { target, isText, values, empties, text } of columns) {
      const textSize = isText ? words[values / 4 + rows] - words[values / 4] : 0;
      const cells = bytes.subarray(values, values + (isText ? 4 * (rows + 1) : 8 * rows));
      target.putCells(firstRow, cells, bytes.subarray(text, text + textSize));
      for (let k = 1; k <= words[empties] && words[empties + k] < rows; k++)
        target.putMissing(firstRow + words[empties + k]);
    }
    return { rows, size: words[ends / 4 + rows * stride] + 1 - source };
  });
  return scanned ?? none;
}

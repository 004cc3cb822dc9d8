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

/**
 * Moves CSV rows from the start of `input` into `targets`, for as long as each cell is empty, a number of up to 15
 * digits, or text without padding or escapes. It takes no rows where there is no WebAssembly.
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
    const window = input.subarray(0, SCAN_BYTES);
    const capacity = Math.min(maxRows, Math.floor(SCAN_BYTES / targets.length));
    // Address 0 stands for failure, so the input must not start there.
    const result = space.reserve(8 * (capacity + 2) * targets.length);
    const source = space.reserve(window.length + PADDING);
    const columns = space.reserve(16 * targets.length);
    const values = targets.map(() => space.reserve(8 * (capacity + 1)));
    const texts = targets.map(({ mode }) => (mode >= CellKind.text ? space.reserve(window.length + PADDING) : 0));
    const { bytes: memory, words } = space;
    memory.set(window, source);
    memory[source + window.length] = 0;
    for (const [at, target] of targets.entries()) {
      words[values[at] / 4] = target.textSize(firstRow);
      words.set([target.mode, values[at], texts[at] - target.textSize(firstRow)], columns / 4 + 4 * at);
    }

    const { delimiter, quote, point, comment } = marks;
    const rows = byteKernels(space).scanRows(
      source,
      columns,
      targets.length,
      capacity,
      delimiter,
      quote,
      point,
      comment,
      result,
    );
    for (const [at, target] of rows > 0 ? targets.entries() : []) {
      const isText = target.mode >= CellKind.text;
      const textSize = isText ? words[values[at] / 4 + rows] - words[values[at] / 4] : 0;
      const cells = memory.subarray(values[at], values[at] + (isText ? 4 * (rows + 1) : 8 * rows));
      target.putCells(firstRow, cells, memory.subarray(texts[at], texts[at] + textSize));
    }
    for (let k = 0, at = result / 4 + 2; k < words[result / 4 + 1]; k++, at += 2)
      targets[words[at + 1]].putMissing(firstRow + words[at]);
    return { rows, size: words[result / 4] - source };
  });
  return scanned ?? none;
}

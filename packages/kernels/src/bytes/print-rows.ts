import { withWorkspace } from '../block/workspace.ts';
import { byteKernels, PADDING } from './byte-kernels.ts';
import { CellKind } from './cell-kind.ts';

/** Which text can be printed as it is. */
export interface PlainText {
  /** It has no quote, nor this byte or the next, nor one below `bound`. */
  readonly stop: number;
  readonly otherStop: number;
  readonly bound: number;
  /** Whether it goes in quotes. */
  readonly quotes: boolean;
  /** For each byte, whether it may start or end with that. */
  readonly plainEdges: Uint8Array;
}

/** A column to print. */
export interface PrintedColumn {
  /** A {@link CellKind}. */
  readonly kind: number;
  /** The numbers, or the offsets of the text. */
  readonly values: Int32Array | Float64Array;
  readonly text: Uint8Array;
  readonly valid: Int32Array | null;
  /** What comes before each cell. */
  readonly prefix: Uint8Array;
  readonly style: PlainText;
}

/** What all the rows share, and where they go. */
export interface RowPrinting {
  /** The byte of the decimal mark. */
  readonly point: number;
  readonly missing: Uint8Array;
  readonly rowEnd: Uint8Array;
  /** Takes printed rows, which are valid only during the call. */
  take(bytes: Uint8Array): void;
  /** Prints one row some other way. */
  printOther(row: number): void;
}

const NUMBER_BYTES = 24;
/** A row that is not plain seldom comes alone, and each return to the kernel has a cost. */
const ROWS_AFTER_A_MISS = 16;

/** Prints `rows` rows in order: the plain ones in WebAssembly, and the rest, or without it all, by `printOther`. */
export function printRows(columns: readonly PrintedColumn[], rows: number, printing: RowPrinting): void {
  const { point, missing, rowEnd } = printing;
  const done = withWorkspace((space) => {
    const run = (bytes: Uint8Array) => [space.copyIn(bytes), bytes.length];
    let room = rows * rowEnd.length;
    const described = columns.flatMap(({ kind, values, text, valid, prefix, style }) => {
      const [start, end] = kind === CellKind.text ? [values[0], values[rows]] : [0, 0];
      const rules = new Uint8Array(4 + style.plainEdges.length);
      rules.set([style.stop, style.otherStop, style.bound, Number(style.quotes)]);
      rules.set(style.plainEdges, 4);
      room += end - start + rows * (prefix.length + missing.length + NUMBER_BYTES);
      const textAt = space.copyIn(text.subarray(start, end)) - start;
      return [
        kind,
        space.copyIn(values),
        textAt,
        valid ? space.copyIn(valid) : -1,
        ...run(prefix),
        space.copyIn(rules),
        0,
      ];
    });
    const runs = space.copyIn(Int32Array.of(...run(missing), ...run(rowEnd), 0));
    const columnsAt = space.copyIn(Int32Array.from(described));
    const output = space.reserve(room + PADDING);
    const { bytes: memory, words } = space;
    for (let row = 0; row < rows; ) {
      const reached = byteKernels(space).printRows(output, columnsAt, columns.length, row, rows, point, runs);
      printing.take(memory.subarray(output, words[runs / 4 + 4]));
      const resume = Math.min(rows, reached + (reached === row ? ROWS_AFTER_A_MISS : 1));
      for (row = reached; row < resume; row++) printing.printOther(row);
    }
    return true;
  });
  if (!done) for (let row = 0; row < rows; row++) printing.printOther(row);
}

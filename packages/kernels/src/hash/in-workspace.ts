import { BLOCK_ROWS } from '../block/lanes.ts';
import { type Workspace, withWorkspace } from '../block/workspace.ts';
import { SEED } from './code-book.ts';
import type { CodeTable } from './code-table.ts';

/** Below this, copying costs more than WebAssembly saves. */
export const FEWEST_ROWS = 4096;

/** The fields of a table, the staged rows and the cache of strings, as `assembly/hash/` lays them out. */
const HEADER_BYTES = 64 + 24 * 256 + 32 * 2 ** 13;

/** The rows of a key on their way through a table. */
export interface Encoding {
  readonly table: CodeTable;
  readonly valid: Int32Array | null;
  /** Receives the code of each row. */
  readonly codes: Int32Array;
  /** Gives new values a code, instead of -1. */
  readonly inserts: boolean;
}

/** The same loop twice. Each does the rows from one on, and returns the row that the table had no room for. */
export interface Encoder {
  readonly kernel: 'encodeStrings' | 'encodeWords';
  /** Copies the key in, and returns the kernel's last three arguments. */
  copyIn(space: Workspace): [number, number, number];
  twin(from: number): number;
}

/** Writes the code of every row, growing the table as needed. */
export function encodeRows(encoding: Encoding, encoder: Encoder): void {
  const { table, codes, valid, inserts } = encoding;
  const { length } = codes;
  let row = 0;
  const run = (encode: (from: number) => number) => {
    for (; row < length; row = encode(row)) if (inserts && table.count === table.firsts.length) table.grow(row, length);
  };
  if (length >= FEWEST_ROWS && (inserts || length > table.count / 4)) {
    withWorkspace((space) => {
      const [header, codesAt, validAt] = [
        space.reserve(HEADER_BYTES),
        space.reserve(4 * BLOCK_ROWS),
        valid ? space.copyIn(valid) : 0,
      ];
      const key = encoder.copyIn(space);
      space.bytes.fill(0, header, header + HEADER_BYTES);
      const kernel = space.kernels[encoder.kernel];
      // The codes leave block by block, so that a long column does not hold them twice.
      const encode = (from: number) => {
        for (let start = from; start < length; start += BLOCK_ROWS) {
          const end = Math.min(start + BLOCK_ROWS, length);
          const reached = kernel(header, codesAt - 4 * start, validAt, start, end, inserts, ...key);
          space.copyOut(codesAt, codes.subarray(start, reached));
          if (reached < end) return reached;
        }
        return length;
      };
      // If the workspace runs out of room, a larger one or the twin goes on from the same row.
      run((from) => withCopyOf(encoding, space, header, () => encode(from)));
    });
  }
  run(encoder.twin);
}

/** Runs `work` on a copy of the table, and takes its changes back. */
function withCopyOf({ table, inserts }: Encoding, space: Workspace, header: number, work: () => number): number {
  const { used } = space;
  const arrays = [table.slots, table.firsts, table.hashes, table.words];
  const addresses = arrays.map((array) => space.copyIn(array));
  const fields = new Int32Array(space.buffer, header, 5 + arrays.length);
  fields.set([table.count, table.missing, table.firsts.length, table.slots.length - 1, SEED, ...addresses]);
  const row = work();
  if (inserts) {
    [table.count, table.missing] = fields;
    for (const [place, array] of arrays.entries()) space.copyOut(addresses[place], array);
  }
  space.used = used;
  return row;
}

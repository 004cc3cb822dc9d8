import { engine, instantiate } from './engine.ts';
import { FIRST_ADDRESS } from './lanes.ts';

const PAGE_BYTES = 65_536;
/** Addresses stay positive 32-bit integers. Larger jobs are left to the TypeScript twins. */
const MOST_BYTES = 2 ** 30;
/** A memory cannot shrink, so one that has grown past this is left to the garbage collector after use. */
const MOST_KEPT_BYTES = 2 ** 26;

/** The kernels that add a block of rows to a state for each group. */
export type GroupKernelName =
  | 'countGroups'
  | 'sumGroupFloats'
  | 'sumGroupWords'
  | 'leastGroupInts'
  | 'leastGroupFloats'
  | 'sumGroupPowers'
  | 'findGroupValues';

type GroupKernel = (state: number, codes: number, values: number, rows: number, start: number, option: number) => void;
type GatherKernel = (source: number, positions: number, target: number, rows: number) => void;
type HashKernel = (
  table: number,
  codes: number,
  valid: number,
  from: number,
  rows: number,
  inserts: boolean,
  ...key: number[]
) => number;

/** Kernels that jump about in a whole column, and so cannot work block by block. Their arguments are addresses. */
export interface WorkspaceKernels extends Record<GroupKernelName, GroupKernel> {
  ungroupMissing(codes: number, valid: number, rows: number): void;
  encodeRange(
    slots: number,
    size: number,
    min: number,
    firsts: number,
    codes: number,
    valid: number,
    rows: number,
    ...key: number[]
  ): number;
  encodeStrings: HashKernel;
  encodeWords: HashKernel;
  /** Writes the least and the greatest position to the two words at `range`. */
  spanPositions(positions: number, rows: number, range: number): void;
  gather32: GatherKernel;
  gather64: GatherKernel;
  gatherBits: GatherKernel;
  filterStrings(
    source: number,
    offsets: number,
    mask: number,
    ends: number,
    target: number,
    size: number,
    rows: number,
  ): number;
  sortDigits(digits: number, pairs: number, counts: number, rows: number): void;
  measureStrings(offsets: number, positions: number, result: number, rows: number): number;
  copyStrings(source: number, starts: number, offsets: number, target: number, rows: number): void;
}

class OutOfSpace extends Error {}

/** A growing WebAssembly memory that holds copies for the length of one call. */
export class Workspace {
  readonly kernels: WorkspaceKernels;
  readonly memory: WebAssembly.Memory;
  /** The address of the first free byte. */
  used: number = FIRST_ADDRESS;
  #bytes: Uint8Array;

  constructor() {
    const { exports, memory } = instantiate();
    this.kernels = exports as WorkspaceKernels;
    this.memory = memory;
    this.#bytes = new Uint8Array(memory.buffer);
  }

  /** The address of `size` bytes, which hold whatever was there before. */
  reserve(size: number): number {
    const address = this.used;
    this.used += Math.ceil(size / 64) * 64;
    if (this.used > MOST_BYTES) throw new OutOfSpace();
    if (this.used > this.#bytes.length) {
      this.memory.grow(Math.ceil((this.used - this.#bytes.length) / PAGE_BYTES));
      this.#bytes = new Uint8Array(this.memory.buffer);
    }
    return address;
  }

  /** Gives up all that was reserved. */
  clear(): void {
    this.used = FIRST_ADDRESS;
  }

  /** The address of a copy of `values`. */
  copyIn(values: ArrayBufferView): number {
    return this.write(this.reserve(values.byteLength), values);
  }

  /** Copies `values` to room that is already reserved, and returns its address. */
  write(address: number, values: ArrayBufferView): number {
    this.#bytes.set(bytesOf(values), address);
    return address;
  }

  /** Fills `target` from `address`. */
  copyOut(address: number, target: ArrayBufferView): void {
    const bytes = bytesOf(target);
    bytes.set(this.#bytes.subarray(address, address + bytes.length));
  }
}

function bytesOf(values: ArrayBufferView): Uint8Array {
  return values instanceof Uint8Array ? values : new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

let idle: Workspace | undefined;
/** A large workspace serves on until it is collected: the columns of one result would each pay for fresh pages. */
let spare: WeakRef<Workspace> | undefined;

/** Runs `work` in an empty workspace. Gives `undefined` if there is no WebAssembly, or not enough room in it. */
export function withWorkspace<R>(work: (space: Workspace) => R): R | undefined {
  if (engine().name !== 'wasm') return undefined;
  const space = spare?.deref() ?? idle ?? new Workspace();
  idle = spare = undefined;
  try {
    return work(space);
  } catch (error) {
    if (error instanceof OutOfSpace) return undefined;
    throw error;
  } finally {
    space.clear();
    if (space.memory.buffer.byteLength <= MOST_KEPT_BYTES) idle = space;
    else spare = new WeakRef(space);
  }
}

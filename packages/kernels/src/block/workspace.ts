import { viewAs } from '../arrays.ts';
import { Lingering } from '../lingering.ts';
import { engine, instantiate } from './engine.ts';
import { FIRST_ADDRESS } from './lanes.ts';

/** The size of a workspace that is kept between calls. Its pages cost nothing until they are written. */
const KEPT_BYTES = 2 ** 26;
/** Addresses stay positive 32-bit integers. Larger jobs are left to the TypeScript twins. */
const LARGER_BYTES = [2 ** 28, 2 ** 30];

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
  markMissing(codes: number, valid: number, rows: number, mark: number): void;
  locateInRange(
    lows: number,
    highs: number,
    wide: boolean,
    slots: number,
    rows: number,
    min: number,
    size: number,
  ): void;
  findInRange(table: number, slots: number, rows: number): void;
  encodeRange(
    table: number,
    slots: number,
    rows: number,
    size: number,
    firsts: number,
    start: number,
    known: number,
  ): number;
  encodeStrings: HashKernel;
  encodeWords: HashKernel;
  /** Writes the least and the greatest position to the two words at `range`. */
  spanPositions(positions: number, rows: number, range: number): void;
  /** Replaces each cell, from -1 on, by its region, which is the high bits of the next, and adds to the size of that. */
  countRegions(cells: number, sizes: number, rows: number, shift: number): void;
  /** Replaces each region by a place of its own, in an order that goes region by region. */
  regionsToPlaces(regions: number, sizes: number, count: number, rows: number): void;
  /** Brings the bytes from one address up to another into the cache. */
  warm(from: number, to: number): void;
  /** These copy each value to its place. */
  scatter32: GatherKernel;
  scatter64: GatherKernel;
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

/** A WebAssembly memory that holds copies for the length of one call. */
export class Workspace {
  readonly kernels: WorkspaceKernels;
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** The address of the first free byte. */
  used: number = FIRST_ADDRESS;

  constructor(size: number) {
    const { exports, buffer } = instantiate(size);
    this.kernels = exports as WorkspaceKernels;
    this.buffer = buffer;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
  }

  /** The address of `size` bytes, which hold whatever was there before. */
  reserve(size: number): number {
    const address = this.used;
    this.used += Math.ceil(size / 64) * 64;
    // A kernel may read a little past its last array.
    if (this.used > this.bytes.length - 64) throw new OutOfSpace();
    return address;
  }

  /** Gives up all that was reserved. */
  clear(): void {
    this.used = FIRST_ADDRESS;
  }

  /** The address of a copy of `values`, with room for `slack` more bytes after it. */
  copyIn(values: ArrayBufferView, slack = 0): number {
    return this.write(this.reserve(values.byteLength + slack), values);
  }

  /** Copies `values` to room that is already reserved, and returns its address. */
  write(address: number, values: ArrayBufferView): number {
    this.bytes.set(bytesOf(values), address);
    return address;
  }

  /** Fills `target` from `address`. */
  copyOut(address: number, target: ArrayBufferView): void {
    const bytes = bytesOf(target);
    bytes.set(this.bytes.subarray(address, address + bytes.length));
  }
}

function bytesOf(values: ArrayBufferView): Uint8Array {
  return values instanceof Uint8Array ? values : viewAs(Uint8Array, values);
}

/** There are several if a caller's callback has needed one while the caller held another. */
const idle: Workspace[] = [];
/** A large workspace serves on for a while: the columns of one result would each pay for fresh pages. */
const spare = /* @__PURE__ */ new Lingering<Workspace>();

/**
 * Runs `work` in an empty workspace, and again in a larger one if that fills up, so it must bear being started over.
 * Gives `undefined` if there is no WebAssembly, or not enough room in it.
 */
export function withWorkspace<R>(work: (space: Workspace) => R): R | undefined {
  if (engine().name !== 'wasm') return undefined;
  for (let space = idle.pop() ?? create(KEPT_BYTES); space !== undefined; ) {
    let needed: number;
    try {
      return work(space);
    } catch (error) {
      if (!(error instanceof OutOfSpace)) throw error;
      needed = space.used;
    } finally {
      space.clear();
      if (space.bytes.length === KEPT_BYTES) idle.push(space);
      else spare.put(space);
    }
    space = largerThan(needed + 64);
  }
  return undefined;
}

function largerThan(needed: number): Workspace | undefined {
  const size = LARGER_BYTES.find((bytes) => bytes > needed);
  if (size === undefined) return undefined;
  const last = spare.take();
  return last && last.bytes.length >= size ? last : create(size);
}

function create(size: number): Workspace | undefined {
  try {
    return new Workspace(size);
  } catch (error) {
    // The system has refused the memory.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

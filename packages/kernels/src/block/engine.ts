import type { BlockKernels } from './block-kernels.ts';
import { type Lanes, layLanes, SCRATCH_BYTES } from './lanes.ts';
import { createTwins } from './twins.ts';
import { WASM_BASE64 } from './wasm.generated.ts';

/** The two implementations of the block kernels. */
export type EngineName = 'wasm' | 'typescript';

/** Block kernels together with the scratch memory that they work in. */
export interface Engine extends Lanes {
  readonly name: EngineName;
  readonly kernels: BlockKernels;
}

let current: Engine | undefined;

/** The engine in use, started on first use: WebAssembly wherever the runtime allows it. */
export function engine(): Engine {
  current ??= startWasm() ?? startTwins();
  return current;
}

/** Switches engines, and returns the one now in use. Results are the same on both. */
export function useEngine(name: EngineName): EngineName {
  if (current?.name !== name) current = name === 'wasm' ? undefined : startTwins();
  return engine().name;
}

function startTwins(): Engine {
  const lanes = layLanes(new ArrayBuffer(SCRATCH_BYTES));
  return { name: 'typescript', kernels: createTwins(lanes), ...lanes };
}

function startWasm(): Engine | undefined {
  try {
    const { exports, buffer } = instantiate(SCRATCH_BYTES);
    return { name: 'wasm', kernels: exports as BlockKernels, ...layLanes(buffer) };
  } catch {
    // A content security policy forbids it, or the runtime has no WebAssembly or no SIMD.
    return undefined;
  }
}

let compiled: WebAssembly.Module | undefined;

const PAGE_BYTES = 65_536;

/**
 * A new instance of the WebAssembly kernels, with a memory of its own of at least `size` bytes. That never grows:
 * growing detaches a buffer, after which V8 adds a check to every loop over a typed array in the process.
 */
export function instantiate(size: number): { exports: unknown; buffer: ArrayBuffer } {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(WASM_BASE64), (character) => character.charCodeAt(0)));
  const pages = Math.ceil(size / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  return { exports: new WebAssembly.Instance(compiled, { env: { memory } }).exports, buffer: memory.buffer };
}

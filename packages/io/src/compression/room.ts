import { allocateToFill } from '@spanframe/kernels';

/** Gives memory for a decoder to fill completely. */
export type Room = (size: number) => Uint8Array;

/** Memory that is the caller's to keep. */
export const freshRoom: Room = (size) => allocateToFill(Uint8Array, size);

/** Hands out the same buffers in every round, for content that is copied on before the next. */
export class ReusedRoom {
  readonly #buffers: Uint8Array[] = [];

  /** Starts a round, which overwrites the one before. */
  nextRound(): Room {
    let next = 0;
    return (size) => {
      if (!(this.#buffers[next]?.length >= size)) this.#buffers[next] = freshRoom(size);
      return this.#buffers[next++].subarray(0, size);
    };
  }
}

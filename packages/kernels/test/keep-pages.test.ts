import { afterEach, expect, test, vi } from 'vitest';
import { HeapRoom } from '../src/keep-pages.ts';

const MIB = 2 ** 20;

afterEach(() => vi.restoreAllMocks());

/** For each allocation in turn, the room that it made below the top block, to the nearest 32 MiB. */
function roomsMade(room, sizes, allocate = () => Buffer.alloc(0)) {
  const blocks = vi.spyOn(Buffer, 'allocUnsafeSlow').mockImplementation(allocate);
  return sizes.map((size) => {
    blocks.mockClear();
    room.count(size * MIB);
    return 32 * Math.max(0, blocks.mock.calls.length - 1);
  });
}

test('the room doubles with what has been allocated, and stops at its limit', () => {
  const made = roomsMade(new HeapRoom(256 * MIB, 768 * MIB), Array(8).fill(128));
  expect(made).toEqual([0, 256, 0, 512, 0, 768, 0, 0]);
});

test('one huge allocation makes no more room than the limit', () => {
  expect(roomsMade(new HeapRoom(256 * MIB, 512 * MIB), [4000, 4000])).toEqual([512, 0]);
});

test('no room is made where memory is short', () => {
  expect(roomsMade(new HeapRoom(512 * MIB, 100 * MIB), [4000])).toEqual([0]);
});

test('when the system refuses more room, the room that there is stays, and no more is asked for', () => {
  const room = new HeapRoom(256 * MIB, 4096 * MIB);
  roomsMade(room, [256]);
  const { top } = room;
  expect(top).toBeInstanceOf(Uint8Array);
  roomsMade(room, [256], () => {
    throw new RangeError('Array buffer allocation failed');
  });
  expect(room.top).toBe(top);
  expect(roomsMade(room, [4000])).toEqual([0]);
});

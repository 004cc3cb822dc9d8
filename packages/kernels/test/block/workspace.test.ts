import { useEngine } from '@spanframe/kernels';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withWorkspace } from '../../src/block/workspace.ts';

const MIB = 2 ** 20;

beforeEach(() => expect(useEngine('wasm')).toBe('wasm'));
afterEach(() => vi.useRealTimers());

test('a job that fills a workspace starts over in a larger one, and no buffer is detached', () => {
  const tried = [];
  const read = withWorkspace((space) => {
    tried.push(space.buffer);
    const address = space.copyIn(Int32Array.of(7));
    for (let part = 0; part < 6; part++) space.reserve(50 * MIB);
    return space.words[address / 4];
  });
  expect(read).toBe(7);
  expect(tried.map((buffer) => buffer.byteLength / MIB)).toEqual([64, 256, 1024]);
});

test('a large workspace serves the next large job, but not one that comes after a long pause', () => {
  vi.useFakeTimers();
  const large = () => withWorkspace((space) => space.reserve(100 * MIB) && space.buffer);
  const first = large();
  expect(large() === first).toBe(true);
  vi.advanceTimersByTime(10_000);
  expect(large() === first).toBe(false);
  vi.runAllTimers();
});

test('a job too large for any workspace is left to its caller', () => {
  expect(withWorkspace((space) => space.reserve(1024 * MIB))).toBeUndefined();
});

test('a job inside another has a workspace of its own, and both are kept', () => {
  const nested = () => withWorkspace((outer) => [outer.buffer, withWorkspace((inner) => inner.buffer)]);
  const [first, second] = [nested(), nested()];
  expect(first[0] === first[1]).toBe(false);
  expect(second.map((buffer, depth) => buffer === first[depth])).toEqual([true, true]);
});

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Lingering } from '../src/lingering.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a value is handed out once', () => {
  const held = new Lingering();
  held.put('kept');
  expect([held.take(), held.take()]).toEqual(['kept', undefined]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a value is dropped ten seconds after it was last put', () => {
  const held = new Lingering();
  for (const value of ['first', 'second', 'third']) {
    held.put(value);
    vi.advanceTimersByTime(9999);
  }
  expect(held.take()).toBe('third');
  held.put('fourth');
  vi.advanceTimersByTime(10_000);
  expect(held.take()).toBeUndefined();
});

test('a held value does not keep the program running', () => {
  vi.useRealTimers();
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const before = timers();
  new Lingering().put('kept');
  expect(timers()).toBe(before);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLz4Frame, encodeLz4Frame } from '../../src/compression/lz4-frame.ts';
import { xxhash32 } from '../../src/compression/xxhash.ts';
import { decodeZstd } from '../../src/compression/zstd.ts';
import { CONTENT, LZ4, ZSTD, ZSTD_STREAMED } from './frames.ts';

test('xxHash32 gives the published values', () => {
  const hash = (text) => xxhash32(new TextEncoder().encode(text));
  expect(['', 'abc', 'Nobody inspects the spammish repetition'].map(hash)).toEqual([
    0x02cc5d05, 0x32d153ff, 0xe2293b2f,
  ]);
});

test.each([
  ['LZ4', decodeLz4Frame, LZ4],
  ['Zstandard', decodeZstd, ZSTD],
  ['streamed Zstandard', decodeZstd, ZSTD_STREAMED],
])('%s from the reference encoder decodes, but only to its own size', (_, decode, frame) => {
  expect(decode(frame, CONTENT.length)).toEqual(CONTENT);
  for (const size of [CONTENT.length - 1, CONTENT.length + 1, 2 ** 40])
    expect(() => decode(frame, size)).toThrow(/damaged|does not hold/);
});

test('LZ4 gives back any bytes, however they repeat', () => {
  const runs = fc.array(fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.nat(80)));
  fc.assert(
    fc.property(runs, (pieces) => {
      const bytes = Uint8Array.from(
        pieces.flatMap(([piece, times]) =>
          Array(times)
            .fill([...piece])
            .flat(),
        ),
      );
      return Buffer.compare(decodeLz4Frame(encodeLz4Frame(bytes), bytes.length), bytes) === 0;
    }),
  );
});

test('LZ4 splits long input into blocks, and shrinks it', () => {
  const bytes = new Uint8Array(Int32Array.from({ length: 1_200_000 }, (_, n) => n >> 6).buffer);
  const frame = encodeLz4Frame(bytes);
  expect(frame.length).toBeLessThan(bytes.length / 10);
  expect(Buffer.compare(decodeLz4Frame(frame, bytes.length), bytes)).toBe(0);
});

test('a changed byte in an LZ4 frame of ours never gives other content', () => {
  const frame = encodeLz4Frame(CONTENT);
  for (let at = 0; at < frame.length; at++) {
    expect(() => decodeLz4Frame(frame.with(at, frame[at] ^ 0x10), CONTENT.length)).toThrow(/LZ4/);
  }
});

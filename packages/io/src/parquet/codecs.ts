import { inflateSnappy, ParseError, UnsupportedError } from '@spanframe/kernels';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
import { decodeLz4Blocks } from '../compression/lz4-block.ts';
import { decodeZstd } from '../compression/zstd.ts';
import type { Budget } from '../input/limits.ts';
import { guarded } from './thrift.ts';

/** The most that each codec can expand its input by, where its decoder does not check that itself. */
const MAX_RATIOS: Record<string, number> = { SNAPPY: 22, GZIP: 1032, LZ4_RAW: Infinity, ZSTD: Infinity };

/** Decodes a page that must hold exactly `size` bytes. */
export async function decompressPage(
  codec: string,
  source: Uint8Array,
  size: number,
  budget: Budget,
): Promise<Uint8Array> {
  if (codec === 'UNCOMPRESSED' || size === 0) return source;
  if (!(codec in MAX_RATIOS))
    throw new UnsupportedError(`${codec} compression is not supported; Snappy, Zstandard, gzip and LZ4_RAW are.`);
  const wrongSize = () => new ParseError(`a page is damaged: it does not hold the ${size} bytes declared for it.`);
  if (!Number.isInteger(size) || !(size > 0 && size <= MAX_RATIOS[codec] * source.length)) throw wrongSize();
  budget.spend('maxDecompressedBytes', size, 'the decompressed size');
  if (codec === 'ZSTD') return decodeZstd(source, size);
  if (codec === 'LZ4_RAW') return decodeLz4Blocks([{ bytes: source, stored: false }], size);
  const page = new Uint8Array(size);
  const sound = codec === 'GZIP' ? (await gunzip(source, page)) === size : inflateSnappy(source, page);
  if (sound === undefined) guarded('the Snappy data', () => snappyUncompress(source, page));
  else if (!sound) throw wrongSize();
  return page;
}

/** Returns the size of the output, or a larger number as soon as it outgrows `target`. */
async function gunzip(source: Uint8Array, target: Uint8Array): Promise<number> {
  const reader = new Blob([source as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  let filled = 0;
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      filled += step.value.length;
      if (filled > target.length) return await reader.cancel().then(() => filled);
      target.set(step.value, filled - step.value.length);
    }
  } catch (cause) {
    throw new ParseError('the gzip data is damaged.', { cause });
  }
  return filled;
}

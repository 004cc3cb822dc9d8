import { ParseError, SpanframeError } from '@spanframe/kernels';
import { Decompress, decompress } from 'fzstd';
import { hasMark } from '../input/bytes.ts';

const MAGIC = '\x28\xb5\x2f\xfd';
const MAX_BLOCK_BYTES = 2 ** 17;
/** The largest window that the reference decoder accepts by default. */
const MAX_WINDOW_BYTES = 2 ** 27;

/** What the headers of a frame say, without decoding it. */
interface Frame {
  readonly bytes: Uint8Array;
  readonly contentSize: number | null;
  /** The most that its blocks could hold. */
  readonly capacity: number;
}

const damaged = (cause?: unknown) => new ParseError('the Zstandard data is damaged.', { cause });

/** Decodes Zstandard data that must hold exactly `size` bytes. */
export function decodeZstd(source: Uint8Array, size: number): Uint8Array {
  // The decoder allocates whatever a header asks for, so the headers are checked first.
  const frames: Frame[] = [];
  for (let at = 0; at < source.length; at += frames[frames.length - 1].bytes.length) {
    frames.push(measureFrame(source.subarray(at)));
  }
  const wrongSize = () => new ParseError(`the Zstandard data does not hold the ${size} bytes declared for it.`);
  if (frames.reduce((sum, frame) => sum + frame.capacity, 0) < size) throw wrongSize();

  const target = new Uint8Array(size);
  let filled = 0;
  const claim = (count: number) => {
    if (filled + count > size) throw wrongSize();
    filled += count;
    return target.subarray(filled - count, filled);
  };
  try {
    for (const { bytes, contentSize } of frames) {
      if (contentSize === null) new Decompress((block) => claim(block.length).set(block)).push(bytes, true);
      else decompress(bytes, claim(contentSize));
    }
  } catch (error) {
    throw error instanceof SpanframeError ? error : damaged(error);
  }
  if (filled !== size) throw wrongSize();
  return target;
}

function measureFrame(source: Uint8Array): Frame {
  if (!hasMark(source, 0, MAGIC)) throw damaged();
  let at = MAGIC.length;
  const integer = (width: number) => {
    if (at + width > source.length) throw damaged();
    at += width;
    return source.subarray(at - width, at).reduceRight((value, byte) => value * 256 + byte, 0);
  };
  const flags = integer(1);
  const singleSegment = (flags >> 5) & 1;
  if (!singleSegment && 2 ** (10 + (integer(1) >> 3)) > MAX_WINDOW_BYTES) throw damaged();
  if (integer([0, 1, 2, 4][flags & 3]) !== 0) throw damaged();
  const sizeWidth = [singleSegment, 2, 4, 8][flags >> 6];
  const contentSize = sizeWidth === 0 ? null : integer(sizeWidth) + (sizeWidth === 2 ? 256 : 0);

  let capacity = 0;
  for (let last = 0; !last; ) {
    const header = integer(3);
    const [type, size] = [(header >> 1) & 3, header >> 3];
    if (size > MAX_BLOCK_BYTES) throw damaged();
    // The types are raw, one repeated byte, and compressed.
    capacity += type < 2 ? size : MAX_BLOCK_BYTES;
    at += type === 1 ? 1 : size;
    last = header & 1;
  }
  integer(flags & 4);
  return { bytes: source.subarray(0, at), contentSize, capacity };
}

import { dataViewOf, LimitError } from '@spanframe/kernels';

/** A growing buffer that text is written into. */
export class ByteWriter {
  /** The buffer, which {@link reserve} may replace. */
  bytes: Uint8Array = new Uint8Array(256);
  /** The same memory. */
  view: DataView = dataViewOf(this.bytes);
  /** The number of bytes written. */
  size = 0;

  /** Makes room for `extra` more bytes. */
  reserve(extra: number): void {
    if (this.size + extra > this.bytes.length) this.#grow(extra);
  }

  /** What has been written, after which the buffer starts again. It is valid until the next write. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.size);
    this.size = 0;
    return written;
  }

  /** Writes one byte. */
  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.size++] = value;
  }

  /** Writes the bytes of `source` from `start` up to `end`. */
  copy(source: Uint8Array, start = 0, end: number = source.length): void {
    this.reserve(end - start);
    const { bytes, size } = this;
    if (end - start > 32) bytes.set(source.subarray(start, end), size);
    else for (let k = 0; k < end - start; k++) bytes[size + k] = source[start + k];
    this.size += end - start;
  }

  /** Writes text that is all ASCII. */
  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes, size } = this;
    for (let k = 0; k < text.length; k++) bytes[size + k] = text.charCodeAt(k);
    this.size += text.length;
  }

  #grow(extra: number): void {
    const larger = new Uint8Array(2 * this.size + extra);
    larger.set(this.bytes.subarray(0, this.size));
    this.bytes = larger;
    this.view = dataViewOf(larger);
  }
}

/** The text of UTF-8 parts that each end on a whole character. */
export function joinText(parts: Iterable<Uint8Array>): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let text = '';
  for (const part of parts) {
    try {
      text += decoder.decode(part);
    } catch (cause) {
      throw new LimitError('the output is too long for one string. Use writeFile, or write in batches.', { cause });
    }
  }
  return text;
}

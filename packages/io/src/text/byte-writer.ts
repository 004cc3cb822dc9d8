import { dataViewOf, LimitError } from '@spanframe/kernels';
import { formatFloat } from '@spanframe/vectors';
import { MINUS, POINT, ZERO } from './ascii.ts';
import { POWERS_OF_TEN } from './scan-number.ts';

/** Room for any number. */
const NUMBER_BYTES = 32;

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
    if (this.size + extra <= this.bytes.length) return;
    const larger = new Uint8Array(2 * this.size + extra);
    larger.set(this.bytes.subarray(0, this.size));
    this.bytes = larger;
    this.view = dataViewOf(larger);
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

  /** Writes a signed 32-bit integer. */
  int32(value: number): void {
    this.reserve(NUMBER_BYTES);
    if (value < 0) this.bytes[this.size++] = MINUS;
    const size = Math.abs(value) >>> 0;
    this.#digits(size, countDigits(size));
  }

  /** Writes the shortest digits that read back as a finite `value`, always with a decimal mark or an exponent. */
  float(value: number, point: number = POINT): void {
    const size = Math.abs(value);
    // Up to 15 digits name one double only, so if these read back, dropping their zeros leaves the shortest form.
    if (size >= 1e-4 && size < 1e9) {
      const whole = size | 0;
      const width = countDigits(whole);
      let decimals = Math.min(9, 15 - width);
      const scaled = Math.floor(size * POWERS_OF_TEN[decimals] + 0.5);
      if (scaled / POWERS_OF_TEN[decimals] === size) {
        let fraction = (scaled - whole * POWERS_OF_TEN[decimals]) | 0;
        for (; decimals > 1 && fraction % 10 === 0; decimals--) fraction = (fraction / 10) | 0;
        this.reserve(NUMBER_BYTES);
        if (value < 0) this.bytes[this.size++] = MINUS;
        this.#digits(whole, width);
        this.bytes[this.size++] = point;
        this.#digits(fraction, decimals);
        return;
      }
    }
    const text = formatFloat(value);
    this.ascii(point === POINT ? text : text.replace('.', String.fromCharCode(point)));
  }

  #digits(value: number, width: number): void {
    const { bytes, size } = this;
    for (let at = size + width - 1, rest = value >>> 0; at >= size; at--) {
      const tens = (rest / 10) >>> 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.size += width;
  }
}

function countDigits(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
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

import { allocateToFill, DtypeError, showValue } from '@spanframe/kernels';

/** The content of a binary file. */
export type Bytes = ArrayBufferView | ArrayBuffer;

/** The content of a text file, as text or as the bytes of any encoding. */
export type Content = string | Bytes;

/** `content` as a plain byte array over the same memory. Hot loops then never meet Node's `Buffer` subclass. */
export function toBytes(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (Object.prototype.toString.call(content) === '[object ArrayBuffer]') return new Uint8Array(content as ArrayBuffer);
  const hint = typeof content === 'string' ? " To read a path, use readFile from 'spanframe/node'." : '';
  throw new DtypeError(`expected the content of a file, not ${showValue(content)}.${hint}`);
}

/** The parts one after another. A sole part is returned as it is. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = allocateToFill(
    Uint8Array,
    parts.reduce((size, part) => size + part.length, 0),
  );
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Whether the bytes at `at` spell `text`, one byte for each character. */
export function hasMark(bytes: Uint8Array, at: number, text: string): boolean {
  for (let k = 0; k < text.length; k++) if (bytes[at + k] !== text.charCodeAt(k)) return false;
  return true;
}

import { ParseError, SpanframeError } from '@spanframe/kernels';

const MAX_DEPTH = 16;
const [STOP, FALSE, BYTE, I64, DOUBLE, BINARY, LIST, STRUCT] = [0, 2, 3, 6, 7, 8, 9, 12];

/** Runs a step of the Parquet library, whose errors on damaged input are of no class of ours. */
export function guarded<T>(what: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw cause instanceof SpanframeError
      ? cause
      : new ParseError(`${what} is damaged: ${(cause as Error).message}.`, { cause });
  }
}

/** Refuses a Thrift struct whose lengths outrun its bytes. The library allocates for a length before it reads. */
export function checkThrift(bytes: Uint8Array): void {
  let at = 0;
  const pass = (size: number) => {
    at += size;
    if (at > bytes.length) throw new RangeError('a length points past its end');
  };
  const byte = () => {
    pass(1);
    return bytes[at - 1];
  };
  const varint = () => {
    let value = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const next = byte();
      value += (next & 0x7f) * 2 ** shift;
      if (next < 0x80) return value;
    }
    throw new RangeError('a number is too long');
  };
  const skip = (type: number, depth: number): void => {
    if (depth > MAX_DEPTH) throw new RangeError('it nests too deeply');
    if (type === STRUCT) {
      for (let header = byte(); (header & 15) !== STOP; header = byte()) {
        if (header < 16) varint();
        if ((header & 15) > FALSE) skip(header & 15, depth + 1);
      }
    } else if (type === LIST) {
      const header = byte();
      for (let left = header >> 4 === 15 ? varint() : header >> 4; left > 0; left--) skip(header & 15, depth + 1);
    } else if (type <= BYTE) pass(1);
    else if (type <= I64) varint();
    else if (type === DOUBLE || type === BINARY) pass(type === DOUBLE ? 8 : varint());
    else throw new RangeError(`it has the unknown type ${type}`);
  };
  skip(STRUCT, 0);
}

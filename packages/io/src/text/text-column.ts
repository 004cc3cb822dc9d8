import { asValidity, Bitmap, utf8 } from '@spanframe/kernels';
import { StringBuilder, StringVector, type Vector } from '@spanframe/vectors';

/** A few words to look for among bytes, without decoding those. */
export class WordList {
  readonly #words: readonly Uint8Array[];
  readonly #fold: number;

  /** With `anyCase`, ASCII letters match in either case. */
  constructor(words: readonly string[], { anyCase = false }: { anyCase?: boolean } = {}) {
    this.#words = words.map(utf8);
    this.#fold = anyCase ? 0x20 : 0;
  }

  /** The place in the list of the word that the bytes from `start` up to `end` spell, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    for (let place = 0; place < this.#words.length; place++) {
      const word = this.#words[place];
      if (word.length !== end - start) continue;
      let k = 0;
      while (
        k < word.length &&
        (word[k] === bytes[start + k] || (word[k] > 0x60 && (word[k] ^ bytes[start + k]) === this.#fold))
      )
        k++;
      if (k === word.length) return place;
    }
    return -1;
  }

  /** The place in the list of the word in one row, or -1. */
  findRow({ data: { bytes, offsets } }: StringVector, row: number): number {
    return this.find(bytes, offsets[row], offsets[row + 1]);
  }

  /** `text`, missing wherever it is one of the words. */
  blank(text: StringVector): StringVector {
    return this.#words.length === 0 ? text : keepRows(text, (row) => this.findRow(text, row) < 0);
  }
}

/** `vector`, missing wherever a present row fails `test`. */
export function keepRows<V extends Vector>(vector: V, test: (row: number) => boolean): V {
  return vector.restrict(asValidity(Bitmap.from(vector.length, (row) => !vector.isValid(row) || test(row))));
}

/** Each present cell as `change` rewrites it; `undefined` makes it missing. */
export function mapText(text: StringVector, change: (cell: string) => string | undefined): StringVector {
  const builder = new StringBuilder(text.length);
  const kept = Bitmap.from(text.length, (row) => {
    const cell = text.isValid(row) ? change(text.valueAt(row)) : undefined;
    builder.write(cell ?? '').endRow();
    return cell !== undefined;
  });
  return new StringVector(builder.finish(), asValidity(kept));
}

/** Whether every present cell passes `test`. It stops at the first that fails. */
export function everyCell(text: StringVector, test: (cell: string) => boolean): boolean {
  for (let row = 0; row < text.length; row++) if (text.isValid(row) && !test(text.valueAt(row))) return false;
  return true;
}

/** The rows that are present in `source`, but missing in what was made of it. */
export function* lostRows(source: Vector, result: Vector): Generator<number> {
  if (source.nullCount === result.nullCount) return;
  for (let row = 0; row < source.length; row++) if (source.isValid(row) && !result.isValid(row)) yield row;
}

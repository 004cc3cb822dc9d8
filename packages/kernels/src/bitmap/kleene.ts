import { allocateWords, Bitmap, type Validity } from './bitmap.ts';
import { andBits, bothValid, orBits, xorBits } from './logic.ts';

/** A column of true, false and unknown. */
export interface Ternary {
  readonly bits: Bitmap;
  readonly validity: Validity;
}

/** An operator of three-valued logic. */
export type LogicalOperator = 'and' | 'or' | 'xor';

/** Kleene logic: a result is known whenever it would be the same for either value of an unknown operand. */
export function kleene(operator: LogicalOperator, left: Ternary, right: Ternary): Ternary {
  if (operator === 'xor') {
    return { bits: xorBits(left.bits, right.bits), validity: bothValid(left.validity, right.validity) };
  }
  const bits = (operator === 'and' ? andBits : orBits)(left.bits, right.bits);
  if (left.validity === null && right.validity === null) return { bits, validity: null };
  return { bits, validity: decided(left, right, operator === 'and' ? -1 : 0) };
}

/** The rows where both sides are known, or one holds the deciding value: its bits after an xor with `flip`. */
function decided(left: Ternary, right: Ternary, flip: number): Bitmap {
  const { length } = left.bits;
  const [a, b] = [left.bits.words, right.bits.words];
  const knownA = (left.validity ?? Bitmap.filled(length, true)).words;
  const knownB = (right.validity ?? Bitmap.filled(length, true)).words;
  const result = allocateWords(length);
  for (let w = 0; w < result.length; w++) {
    result[w] = (knownA[w] & knownB[w]) | (knownA[w] & (a[w] ^ flip)) | (knownB[w] & (b[w] ^ flip));
  }
  return Bitmap.fromWords(result, length);
}

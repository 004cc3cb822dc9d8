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
  if (left.validity !== null || right.validity !== null) return withUnknowns(left, right, operator === 'and' ? 0 : -1);
  return { bits: (operator === 'and' ? andBits : orBits)(left.bits, right.bits), validity: null };
}

/** `and` in one pass. By De Morgan's law, it is `or` when `flip` inverts the values going in and coming out. */
function withUnknowns(left: Ternary, right: Ternary, flip: number): Ternary {
  const { length } = left.bits;
  const valuesA = left.bits.words;
  const valuesB = right.bits.words;
  const knownA = (left.validity ?? Bitmap.filled(length, true)).words;
  const knownB = (right.validity ?? Bitmap.filled(length, true)).words;
  const values = allocateWords(length);
  const known = allocateWords(length);
  for (let w = 0; w < values.length; w++) {
    const a = valuesA[w] ^ flip;
    const b = valuesB[w] ^ flip;
    const hasA = knownA[w];
    const hasB = knownB[w];
    values[w] = (a & b) ^ flip;
    known[w] = (hasA & (hasB | ~a)) | (hasB & ~b);
  }
  return { bits: Bitmap.fromWords(values, length), validity: Bitmap.fromWords(known, length) };
}

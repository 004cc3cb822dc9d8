import { asValidity, Bitmap, INT64_MAX, INT64_MIN, toInt64, type Validity, viewAs } from '@spanframe/kernels';
import {
  fromTypedArray,
  type NumericDtype,
  NumericVector,
  numericDtype,
  represent,
  type StringVector,
  type Vector,
} from '@spanframe/vectors';
import { NumberScanner } from './scan-number.ts';
import { WordList } from './text-column.ts';

/** The numbers in a column of text, before a dtype is chosen for them. */
export interface ScannedNumbers {
  readonly values: Float64Array;
  /** Missing where the text is, and where it is no number. */
  readonly validity: Validity;
  /** The exact value of each whole number that may be too long for a double, by row. */
  readonly wide: ReadonlyMap<number, bigint>;
  /** Whether no cell has a point or an exponent. */
  readonly whole: boolean;
  /** Whether some cell is a code such as `007`, or too large for a double. */
  readonly doubtful: boolean;
}

const WORD_VALUES = {
  inf: Infinity,
  '+inf': Infinity,
  '-inf': -Infinity,
  infinity: Infinity,
  '+infinity': Infinity,
  '-infinity': -Infinity,
  nan: Number.NaN,
};

/** The words for the numbers that have no digits. */
export function nonFiniteWords(): WordList {
  return new WordList(Object.keys(WORD_VALUES), { anyCase: true });
}

/** Reads every cell as a number with a decimal point. */
export function scanNumbers(text: StringVector): ScannedNumbers {
  const { bytes, offsets } = text.data;
  const [number, words, wordValues] = [new NumberScanner(), nonFiniteWords(), Object.values(WORD_VALUES)];
  const [values, wide] = [new Float64Array(text.length), new Map<number, bigint>()];
  let [whole, doubtful] = [true, false];
  const present = Bitmap.from(text.length, (row) => {
    if (!text.isValid(row)) return false;
    if (number.scan(bytes, offsets[row], offsets[row + 1]) === offsets[row + 1]) {
      values[row] = number.value;
      if (number.wide !== null) wide.set(row, number.wide);
      whole &&= number.whole;
      doubtful ||= number.codeLike || !Number.isFinite(number.value);
      return true;
    }
    const word = words.findRow(text, row);
    if (word < 0) return false;
    values[row] = wordValues[word];
    whole = false;
    return true;
  });
  return { values, validity: asValidity(present), wide, whole, doubtful };
}

/** The numbers in `dtype`, missing where it cannot hold them. Floats are rounded; integers are exact. */
export function numbersAs(dtype: NumericDtype, { values, validity, wide }: ScannedNumbers): Vector {
  if (dtype.kind === 'float')
    return new NumericVector(dtype, dtype.bits === 32 ? new Float32Array(values) : values, validity);
  const unsigned = dtype.tag === 'uint64';
  const [min, max] = unsigned ? [0n, dtype.max] : [INT64_MIN, INT64_MAX];
  const integers = toInt64(values);
  for (const [row, value] of wide) integers[row] = value;
  const fits = Bitmap.from(values.length, (row) => {
    if (validity !== null && !validity.get(row)) return false;
    if (Number.isSafeInteger(values[row])) return !unsigned || values[row] >= 0;
    const value = wide.get(row);
    return value !== undefined && value >= min && value <= max;
  });
  return represent(dtype, fromTypedArray(unsigned ? viewAs(BigUint64Array, integers) : integers, asValidity(fits)));
}

/** The numbers as `int64`, `uint64` or `float64`; `undefined` if each of those would change one of them. */
export function exactNumbers(numbers: ScannedNumbers): Vector | undefined {
  const { values, wide } = numbers;
  const floats = numbersAs(numericDtype('float64'), numbers);
  if (numbers.whole) {
    for (const tag of ['int64', 'uint64'] as const) {
      const integers = numbersAs(numericDtype(tag), numbers);
      if (integers.nullCount === floats.nullCount) return integers;
    }
    return undefined;
  }
  // JavaScript prints a large double as its shortest digits and then zeros, which need not be its exact value.
  const survives = ([row, value]: [number, bigint]) =>
    Number.isFinite(values[row]) && (BigInt(values[row]) === value || String(values[row]) === String(value));
  return [...wide].every(survives) ? floats : undefined;
}

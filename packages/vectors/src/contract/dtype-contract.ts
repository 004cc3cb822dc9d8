import { SpanframeError, ValueError } from '@spanframe/kernels';
import { fromArrow } from '../arrow/from-arrow.ts';
import { toArrowColumn } from '../arrow/to-arrow.ts';
import { array } from '../build/array.ts';
import { toJsonValue } from '../core/print-vector.ts';
import type { Vector } from '../core/vector.ts';
import type { DtypeLike } from '../dtype/dtype.ts';
import { toDtype } from '../dtype/registry.ts';
import { slice } from '../select/slice.ts';

/** What the contract needs to know about a dtype. */
export interface DtypeFixture {
  readonly dtype: DtypeLike;
  /** Two different values, the lesser first, as `toArray({ bigint: true })` gives them back. */
  readonly values: readonly [unknown, unknown];
}

/** One rule of the contract. `run` throws if the dtype breaks it. */
export interface ContractCheck {
  readonly name: string;
  run(): void;
}

/** Columns are spelled as text: `a` and `b` are the fixture's values, and `-` is a missing one. */
interface Tools {
  readonly a: unknown;
  readonly b: unknown;
  of(spelling: string): Vector;
  holds(vector: Vector, spelling: string): void;
}

const RULES: Record<string, (tools: Tools) => void> = {
  'gives back the values that it was built from': ({ of, holds }) => {
    holds(of('ab-a'), 'ab-a');
    holds(of(''), '');
    holds(of('--'), '--');
  },
  'knows which values are missing': ({ of }) => {
    same([of('a-b-').nullCount, of('a-b').isna(), of('a-b').notna()], [2, [false, true, false], [true, false, true]]);
  },
  'is found by its name': ({ of }) => {
    same(toDtype(of('a').dtype.name).tag, of('a').dtype.tag);
  },
  'takes rows, with and without a fill': ({ of, holds, b }) => {
    holds(of('a-b').take([2, 0, 1, -1]), 'ba-b');
    holds(of('ab').take([0, -1], { allowFill: true }), 'a-');
    holds(of('a-').take([-1, 1, 0], { allowFill: true, fillValue: b }), 'b-a');
    holds(of('').take([-1], { allowFill: true }), '-');
    refuses(() => of('ab').take([2]));
  },
  'slices at any offset': ({ of, holds }) => {
    const spelling = 'ab-ba--ab'.repeat(9);
    for (const start of [1, 7, 8, 33, 70])
      holds(of(spelling).iloc(slice(start, start + 37)), spelling.slice(start, start + 37));
    holds(of('ab-').iloc(slice(null, null, -1)), '-ba');
  },
  'filters, where a missing value in the mask selects nothing': ({ of, holds }) => {
    holds(of('ab-ab').iloc([true, null, true, false, true]), 'a-b');
    holds(of('-a-b').dropna(), 'ab');
  },
  'concatenates, slices too': ({ of, holds }) => {
    holds(
      of('ba-')
        .iloc(slice(1))
        .concat(of(''), of('ab'), of('a-b').iloc(slice(1))),
      'a-ab-b',
    );
  },
  'fills, masks and shifts': ({ of, holds, b }) => {
    holds(of('a--').fillna(b, { limit: 1 }), 'ab-');
    holds(of('aaa').where([true, false, null]), 'a--');
    holds(of('aa-').where([true, false, true], b), 'ab-');
    holds(of('ab-').shift(), '-ab');
  },
  'finds distinct values, with missing as one of them': ({ of, holds, a }) => {
    holds(of('b-ab-a').unique(), 'b-a');
    same(of('b-ab').factorize()[0], [0, -1, 1, 0]);
    same(
      [of('b-b-').duplicated(), of('ab-').isin([a]), of('ab-a').nunique()],
      [[false, false, true, true], [true, false, false], 2],
    );
  },
  'ignores what lies under a missing value': ({ of, holds }) => {
    const masked = of('abab').where([false, false, true, true]);
    holds(masked.unique(), '-ab');
    same([masked.equals(of('--ab')), masked.argsort()], [true, [2, 3, 0, 1]]);
  },
  'sorts stably, with missing values last': ({ of }) => {
    same(
      [of('b-aba').argsort(), of('b-aba').argsort({ ascending: false })],
      [
        [2, 4, 0, 3, 1],
        [0, 3, 2, 4, 1],
      ],
    );
  },
  'compares for equality in three-valued logic': ({ of, a }) => {
    same(
      [of('ab-').eq(a), of('ab-').ne(of('aaa'))],
      [
        [true, false, null],
        [false, true, null],
      ],
    );
    same([of('ab').equals(of('ab')), of('ab').equals(of('a-'))], [true, false]);
  },
  'orders its values, or refuses to': ({ of, a, b }) => {
    if (!of('a').dtype.hasOrder) return refuses(() => of('ab').min());
    same(
      [of('b-a').min({ bigint: true }), of('b-a').max({ bigint: true }), of('ab-').lt(b)],
      [a, b, [true, false, null]],
    );
    same(of('aab').searchsorted(b), 2);
  },
  'goes to Arrow and back, slices too': ({ of, holds }) => {
    const sliced = of('bbba-b').iloc(slice(3));
    const { data, field } = toArrowColumn(sliced, 'column');
    holds(fromArrow(data, field), 'a-b');
    same(fromArrow(sliced.toArrow()).equals(sliced), true);
  },
  'prints distinct text for distinct values': ({ of }) => {
    const [a, b, missing] = of('ab-').toText();
    same(
      [typeof a, a === b, missing, String(of('a-')).includes(of('-').dtype.missingText)],
      ['string', false, null, true],
    );
  },
};

/**
 * The rules that every dtype keeps, built-in or user-defined, for any test runner.
 *
 * @example
 * for (const { name, run } of dtypeContract({ dtype: 'int8', values: [1, 2] })) test(name, run);
 */
export function dtypeContract({ dtype, values: [a, b] }: DtypeFixture): ContractCheck[] {
  const spell = (spelling: string) => [...spelling].map((letter) => (letter === 'a' ? a : letter === 'b' ? b : null));
  // A dtype such as `category` is complete only once it has seen the values.
  const complete = () => array([a, b], { dtype }).dtype;
  const tools: Tools = {
    a,
    b,
    of: (spelling) => array(spell(spelling), { dtype: complete() }),
    holds(vector, spelling) {
      same(vector.toArray({ bigint: true }), spell(spelling));
      same([vector.dtype.name, vector.dtype.equals(complete())], [complete().name, true]);
    },
  };
  return Object.entries(RULES).map(([name, rule]) => ({ name, run: () => rule(tools) }));
}

function same(actual: unknown, expected: unknown): void {
  const plain = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(plain) : toJsonValue(value instanceof Int32Array ? [...value] : value);
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(plain(value)));
  if (found !== wanted) throw new ValueError(`The dtype contract expected ${wanted}, but found ${found}.`);
}

function refuses(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (error instanceof SpanframeError) return;
    throw error;
  }
  throw new ValueError('The dtype contract expected an error, but there was none.');
}

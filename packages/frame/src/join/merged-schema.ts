import type { AsSchema, Schema } from '../frame/schema.ts';

type Names<Keys> = Keys extends readonly (infer Name)[] ? Name : Keys;
type Option<O, K extends string> = O extends { readonly [P in K]: infer Value } ? Names<Value> : never;
type Both<O, K extends string> = Option<O, `left${K}`> & Option<O, `right${K}`>;

type SharedKeys<L, R, O> = O extends { on: unknown }
  ? Option<O, 'on'>
  : O extends { leftOn: unknown } | { leftIndex: true } | { how: 'cross' }
    ? Both<O, 'On'>
    : keyof L & keyof R;

type Suffixes<O, Default> = O extends { suffixes: infer Given } ? Given : Default;
type SuffixAt<Pair, At extends 0 | 1> = Pair extends readonly unknown[]
  ? Pair[At] extends string
    ? Pair[At]
    : ''
  : '';
type Suffixed<S, Clash, Suffix extends string> = {
  [K in keyof S & string as K extends Clash ? `${K}${Suffix}` : K]: S[K];
};
type Indicator<O> = O extends { indicator: infer I extends string | true }
  ? Record<I extends string ? I : '_merge', 'category'>
  : unknown;

/** The columns of two frames side by side: `Shared` ones once, and other names that both have with their suffixes. */
export type JoinedSchema<L, R, Shared, Pair> = string extends keyof L | keyof R
  ? Schema
  : AsSchema<
      Suffixed<Omit<L, Shared & string>, keyof R, SuffixAt<Pair, 0>> & {
        [K in keyof L & keyof R & Shared]: L[K] | R[K];
      } & Suffixed<Omit<R, Shared & string>, keyof L, SuffixAt<Pair, 1>>
    >;

/** The columns that `merge` or `mergeAsof` gives under the options `O`. */
export type MergedSchema<L, R, O> = AsSchema<
  JoinedSchema<L, R, SharedKeys<L, R, O> | Option<O, 'by'> | Both<O, 'By'>, Suffixes<O, ['_x', '_y']>> & Indicator<O>
>;

/** The columns that `join` gives under the options `O`. */
export type IndexJoinedSchema<L, R, O> = AsSchema<JoinedSchema<L, R, never, Suffixes<O, ['', '']>>>;

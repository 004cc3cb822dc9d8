import type { Tag } from '../dtype/tags.ts';

/**
 * What a container's operators and reductions return, as functions of `TagIn<this>`.
 * It lets vectors, indexes, Series and frames share one typed set of methods.
 */
export interface Shape {
  /** The dtype of the result, filled in by {@link Computed} and {@link Reduced}. */
  readonly tag: unknown;
  /** The result of arithmetic. */
  readonly computed: unknown;
  /** The result of a comparison or of logic. */
  readonly mask: unknown;
  /** The result of a reduction. */
  readonly reduced: unknown;
  /** The options of every operator. */
  readonly operatorOptions: object;
  /** The options that every reduction takes besides its own. */
  readonly reduceOptions: object;
}

/** A container of shape `S` with values of dtype `T`. */
export type Computed<S extends Shape, T extends Tag> = (S & { readonly tag: T })['computed'];

/** A reduction of a container of shape `S`, with values of dtype `T`. */
export type Reduced<S extends Shape, T extends Tag> = (S & { readonly tag: T })['reduced'];

/** The dtype that a shape has been given. */
export type TagIn<S extends Shape> = Extract<S['tag'], Tag>;

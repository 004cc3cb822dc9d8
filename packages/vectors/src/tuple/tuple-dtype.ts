import { asValidity, Bitmap, isMissing, LengthError, showValue } from '@spanframe/kernels';
import { toVector } from '../build/array.ts';
import type { Vector } from '../core/vector.ts';
import { cannotHold, cast, missingVector } from '../dtype/cast.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { commonDtype, represent } from '../dtype/unify.ts';
import { Tuple } from './tuple.ts';
import { TupleVector } from './tuple-vector.ts';

/** The dtype of several columns taken as one key. */
export class TupleDtype extends Dtype<'tuple'> {
  /** Always `'tuple'`. */
  readonly tag = 'tuple';
  /** Such as `'tuple[string, int64]'`. */
  readonly name: string;
  /** The dtype of each part; `null` until values decide them. */
  readonly parts: readonly Dtype[] | null;

  /** Tuples of the given dtypes. */
  constructor(parts: readonly Dtype[] | null) {
    super();
    this.parts = parts;
    this.name = parts ? `tuple[${parts.join(', ')}]` : 'tuple';
  }

  /** Takes tuples or arrays of one length. */
  fromValues(values: readonly unknown[]): TupleVector {
    const rows = values.map((value, row) => {
      if (isMissing(value) || Array.isArray(value)) return Array.isArray(value) ? value : null;
      if (value instanceof Tuple) return value.items;
      throw cannotHold(this, value, row);
    });
    const width = this.parts?.length ?? rows.find((items) => items !== null)?.length ?? 1;
    const odd = rows.findIndex((items) => items !== null && (items.length !== width || width === 0));
    if (odd >= 0)
      throw new LengthError(`The key ${showValue(rows[odd])} at row ${odd} should have ${width || 'some'} parts.`);
    const column = (place: number) =>
      toVector(
        rows.map((items) => items?.[place]),
        this.parts?.[place],
      );
    const validity = asValidity(Bitmap.from(rows.length, (row) => rows[row] !== null));
    return new TupleVector(
      Array.from({ length: width }, (_, place) => column(place)),
      validity,
    );
  }

  /** Equal if every part is. */
  override equals(other: Dtype): boolean {
    const others = this.#partsLike(other);
    return others?.every((part, place) => this.parts?.[place].equals(part)) ?? false;
  }

  /** The common dtype of each part. */
  override commonWith(other: Dtype): Dtype | undefined {
    const parts = this.#partsLike(other)?.map((part, place) => commonDtype((this.parts as Dtype[])[place], part));
    return parts?.every((part) => part !== undefined) ? new TupleDtype(parts) : undefined;
  }

  /** Converts part by part. */
  override castFrom(vector: Vector): Vector | undefined {
    return this.#mapParts(vector, (part, dtype) =>
      part.nullCount === part.length ? missingVector(dtype, part.length) : cast(part, dtype),
    );
  }

  /** A tuple has an equal only if each of its parts has. */
  override represent(values: Vector): Vector | undefined {
    const held = this.#mapParts(values, (part, dtype) => represent(dtype, part));
    const given = (values as TupleVector).parts;
    if (!held || held.parts.every((part, place) => part.nullCount === given[place].nullCount)) return held;
    const whole = (row: number) => held.parts.every((part, place) => part.isValid(row) === given[place].isValid(row));
    return held.restrict(Bitmap.from(values.length, whole));
  }

  #partsLike(other: Dtype): readonly Dtype[] | undefined {
    return other instanceof TupleDtype && other.parts?.length === this.parts?.length ? (other.parts ?? []) : undefined;
  }

  #mapParts(vector: Vector, convert: (part: Vector, dtype: Dtype) => Vector): TupleVector | undefined {
    const { parts } = this;
    if (!parts || !(vector instanceof TupleVector) || !this.#partsLike(vector.dtype)) return undefined;
    return new TupleVector(
      vector.parts.map((part, place) => convert(part, parts[place])),
      vector.validity,
    );
  }
}

/** Keys made with `tuple()`. */
export const tupleFamily: DtypeFamily = {
  parse: () => undefined,
  owns: (value) => value instanceof Tuple,
  infer: () => new TupleDtype(null),
};

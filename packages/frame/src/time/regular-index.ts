import { checkInteger, checkOptions, DtypeError, FrequencyError, shiftOptions, showValue } from '@spanframe/kernels';
import { type FrequencyLike, type Offset, toOffset } from '@spanframe/time';
import {
  type ArrayInput,
  type BinaryOperator,
  followsFrequency,
  heldVector,
  inferFrequency,
  isListLike,
  type RowSelector,
  type SteppedVector,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import type { IndexOptions } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';
import { TemporalIndex } from './temporal-index.ts';

/** The options of the constructors of time indexes. */
export interface TimeIndexOptions extends IndexOptions {
  /** The step from each label to the next, which is checked; `'infer'` looks for one. */
  freq?: FrequencyLike | null;
}

/** The name that an index takes: the one given, or else that of its data. */
export function inheritedName(data: ArrayInput, name: Name | undefined): Name | undefined {
  return name === undefined && heldVector(data) ? (data as { name?: Name }).name : name;
}

/** Returns `data` if it is a list, as opposed to one value. */
export function checkList(operation: string, data: unknown): ArrayInput {
  if (isListLike(data)) return data;
  throw new DtypeError(`${operation}: expected a list of values, not ${showValue(data)}.`);
}

/**
 * An index of durations or timestamps, which may have a frequency. Every index derived from it is offered that
 * frequency, and keeps it if its own labels still follow it. They are checked only when it is asked for.
 */
export abstract class RegularIndex<out T extends 'duration' | 'timestamp'> extends TemporalIndex<T> {
  #freq: Offset | null = null;
  #checked = false;

  protected constructor(labels: SteppedVector, data: ArrayInput, { name, freq }: TimeIndexOptions) {
    super(labels, { name: inheritedName(data, name) });
    if (freq === undefined) this.#freq = data instanceof RegularIndex ? data.#freq : null;
    else this.#freq = toOffset(freq === 'infer' ? inferFrequency(labels) : freq);
    if (freq && this.#freq && !this.freq) {
      throw new FrequencyError(`${new.target.name}: the labels do not follow the frequency ${freq}.`);
    }
  }

  /** The step from each label to the next, or `null` if none was set. */
  get freq(): Offset | null {
    if (!this.#checked && this.#freq && !followsFrequency(this.labels as SteppedVector, this.#freq)) this.#freq = null;
    this.#checked = true;
    return this.#freq;
  }

  /** The name of {@link freq}, or `null`. */
  get freqstr(): string | null {
    return this.freq?.freqstr ?? null;
  }

  /** The frequency that the labels follow, whether or not it was set; `null` if there is none. */
  get inferredFreq(): string | null {
    return inferFrequency(this.labels as SteppedVector);
  }

  /** The same labels with `freq` if they follow it, and otherwise with none. */
  withFreq(freq: Offset | null): this {
    return this.#offer(super.withLabels(this.labels), freq) as this;
  }

  /** Each label moved by `periods` times `freq`; by default, times its own. */
  shift(periods?: number | { freq?: FrequencyLike | null }, options?: { freq?: FrequencyLike | null }): this {
    const [count = 1, rest] = shiftOptions<number, { freq?: FrequencyLike | null }>(periods, options);
    const { freq } = checkOptions('shift', rest, ['freq']);
    if (count === 0 && !freq) return this;
    const step = freq === 'infer' ? (this.freq ?? this.inferredFreq) : (freq ?? this.freq);
    if (!step) throw new FrequencyError('shift: the index has no frequency. Give a freq.');
    const offset = toOffset(step).mul(checkInteger('shift', 'periods', count));
    return count === 0 ? this : (this.withLabels(this.labels.add(offset)) as this);
  }

  /** An index over other labels, which is offered this frequency. */
  override withLabels(labels: Vector, names?: readonly Name[]): Index {
    return this.#offer(super.withLabels(labels, names), this.#freq);
  }

  /** The labels of a selector. A slice with a step multiplies the frequency. */
  override pick(rows: RowSelector): this {
    const picked = super.pick(rows);
    return 'step' in rows && rows.step !== 1 ? picked.withFreq(this.#freq?.mul(rows.step) ?? null) : picked;
  }

  /** The same labels with the opposite sign, and so the opposite frequency. */
  override neg(): this {
    return super.neg().withFreq(this.#freq?.neg() ?? null);
  }

  protected override binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): unknown {
    const result = super.binary(operator, other, reflected, options);
    const scales =
      operator === 'mul' &&
      Number.isSafeInteger(other) &&
      other !== 0 &&
      this.length > 1 &&
      result instanceof RegularIndex;
    return scales ? result.withFreq(this.freq?.mul(other as number) ?? null) : result;
  }

  #offer(fresh: Index, freq: Offset | null): Index {
    if (fresh instanceof RegularIndex) fresh.#freq = freq;
    return fresh;
  }
}

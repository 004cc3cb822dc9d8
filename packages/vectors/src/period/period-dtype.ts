import {
  type ArithmeticOperator,
  type Bitmap,
  type ComparisonOperator,
  FrequencyError,
  INT64_MAX,
  int64Arithmetic,
  ParseError,
  showValue,
  toInt64,
} from '@spanframe/kernels';
import {
  type FrequencyLike,
  mixedFrequencies,
  ordinalsIn,
  Period,
  type PeriodFrequency,
  Tick,
  toPeriodFrequency,
} from '@spanframe/time';
import { DataType } from 'apache-arrow';
import { type Operands, overflowAt, toOperands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import type { ArrowExtension } from '../dtype/dtype.ts';
import { isIntegerDtype } from '../dtype/predicates.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { DurationVector } from '../duration/duration-vector.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import { int64Vector, type NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { betweenTicks } from '../temporal/aggregate-times.ts';
import { type ReadTimeOptions, TemporalDtype } from '../temporal/temporal-dtype.ts';
import { compareTicks, rescaleExactly } from '../temporal/ticks.ts';
import { parseTimestamps } from '../timestamp/to-timestamps.ts';
import { PeriodVector } from './period-vector.ts';
import { toPeriods } from './to-periods.ts';

const EXTENSION_NAME = 'pandas.period';

/** The dtype of periods of one frequency. */
export class PeriodDtype extends TemporalDtype<'period'> {
  /** Always `'period'`. */
  readonly tag = 'period';
  /** Such as `'period[M]'`. */
  readonly name: string;
  /** What the ordinals count. */
  readonly frequency: PeriodFrequency;
  /** The length of the span, or of a day if that is shorter. */
  readonly tickNanos: bigint;

  /** Periods of `freq`. */
  constructor(freq: FrequencyLike | PeriodFrequency) {
    super();
    this.frequency = toPeriodFrequency(freq);
    this.tickNanos = this.frequency.tickNanos;
    this.name = `period[${this.frequency}]`;
  }

  /** pandas' extension type. */
  override get extension(): ArrowExtension {
    return { name: EXTENSION_NAME, metadata: `{"freq": "${this.frequency}"}` };
  }

  /** Periods over their ordinals. */
  wrap(ordinals: NumericVector<'int64'>): PeriodVector {
    return new PeriodVector(this, ordinals);
  }

  /** Takes periods of this frequency, text, years and timestamps. */
  fromValues(values: readonly unknown[]): PeriodVector {
    return toPeriods(values, { operation: this.name }, this.frequency);
  }

  /** Parses text such as `2024Q1`, or any time inside the period. */
  parse(text: StringVector, options: ReadTimeOptions): PeriodVector {
    return toPeriods(options.format === undefined ? text : parseTimestamps(text, options), options, this.frequency);
  }

  /** Also converts timestamps, dates and periods of another frequency. */
  override castFrom(vector: Vector): Vector | undefined {
    const isTime = ['period', 'timestamp', 'date'].includes(vector.dtype.tag);
    return isTime ? toPeriods(vector, { operation: 'astype' }, this.frequency) : super.castFrom(vector);
  }

  /** Moves by a duration or an offset of whole spans. */
  override applyObject(
    operator: ArithmeticOperator,
    vector: Vector,
    object: unknown,
    reflected: boolean,
  ): Vector | undefined {
    if (!(operator === 'add' || (operator === 'sub' && !reflected))) return undefined;
    const ordinals = ordinalsIn(operator, object, this.frequency);
    if (ordinals === undefined) return undefined;
    const operands = toOperands(operator, vector, ordinals, false);
    return this.wrap(this.#combine(operator, vector as PeriodVector, operands.right.astype('int64'), operands));
  }

  /** Moves by counts of periods or by durations. The difference of two periods is a count of spans. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    if (operator !== 'add' && operator !== 'sub') return undefined;
    const { left, right } = operands;
    const [periods, other] = left instanceof PeriodVector ? [left, right] : [right as PeriodVector, left];
    if (other instanceof PeriodVector && operator === 'sub') {
      const { ruleCode } = this.frequency.offset;
      if (other.freq.ruleCode !== ruleCode) throw mixedFrequencies(operator, periods.freqstr, other.freqstr);
      return this.#combine(operator, periods, other.storage, operands);
    }
    const steps = operator === 'sub' && periods === right ? undefined : this.#toOrdinals(operator, other);
    return steps && this.wrap(this.#combine(operator, periods, steps, operands));
  }

  /** Compares periods of this frequency. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    return operands.left.dtype.equals(operands.right.dtype) ? compareTicks(operator, operands as never) : undefined;
  }

  /** Linear interpolation, in whole spans. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenTicks(lower as PeriodVector, upper as PeriodVector, fractions);
  }

  #toOrdinals(operator: string, other: Vector): Vector | undefined {
    if (isIntegerDtype(other)) return other.astype('int64').mul(this.frequency.offset.n);
    if (!(other instanceof DurationVector)) return undefined;
    const steps = rescaleExactly(other, this);
    if (this.frequency.offset instanceof Tick && steps.nullCount === other.nullCount) return steps.storage;
    throw new FrequencyError(`${operator}: the durations are not whole numbers of periods of ${this.frequency}.`);
  }

  #combine(operator: 'add' | 'sub', periods: PeriodVector, steps: Vector, operands: Operands): NumericVector<'int64'> {
    const { length, validity } = operands;
    const rows = { length, validity, lowest: -INT64_MAX, onOverflow: overflowAt(operator, operands, this) };
    return int64Vector(
      int64Arithmetic(operator, periods.ticks, toInt64((steps as NumericVector).data), rows),
      validity,
    );
  }
}

/** Periods of every frequency. */
export const periodFamily: DtypeFamily = {
  parse(name) {
    const [, freq] = /^[pP]eriod\[(.+)\]$/.exec(name) ?? [];
    return freq ? new PeriodDtype(freq) : undefined;
  },
  owns: (value) => value instanceof Period,
  infer: (values) => new PeriodDtype((values.find((value) => value instanceof Period) as Period).frequency),
  fromArrow(data, extension) {
    if (extension?.name !== EXTENSION_NAME || !DataType.isInt(data.type) || data.type.bitWidth !== 64) return undefined;
    const [, freq] = /"freq"\s*:\s*"([^"]+)"/.exec(extension.metadata) ?? [];
    if (!freq) throw new ParseError(`fromArrow: the period type ${showValue(extension.metadata)} names no freq.`);
    return new PeriodDtype(freq).wrap(storageOfData(data, 'int64'));
  },
};

import { type ArithmeticOperator, compareNumbers, isMissing, partition, singleGroup } from '@spanframe/kernels';
import { Type } from 'apache-arrow';
import type { Aggregation } from '../aggregate/aggregation.ts';
import { validityOfData } from '../arrow/buffers.ts';
import { aggregateBooleans } from '../boolean/aggregate-booleans.ts';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { scalarVector } from '../build/array.ts';
import { validityOfValues } from '../build/input.ts';
import { type Operands, operandRow } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { Dtype } from '../dtype/dtype.ts';
import { isIntegerDtype } from '../dtype/predicates.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { byteStringsOfData } from './from-arrow.ts';
import { StringVector } from './string-vector.ts';
import { StringBuilder } from './utf8.ts';

/** The dtype of text. */
export class StringDtype extends Dtype<'string'> {
  /** Always `'string'`. */
  readonly tag = 'string';
  /** Always `'string'`. */
  readonly name = 'string';

  /** Takes text; any other value is written as it prints. */
  fromValues(values: readonly unknown[]): StringVector {
    const builder = new StringBuilder(values.length);
    for (const value of values) {
      if (typeof value === 'string') builder.write(value);
      else if (!isMissing(value)) builder.write(scalarVector(value).toText()[0] ?? '');
      builder.endRow();
    }
    return new StringVector(builder.finish(), validityOfValues(values));
  }

  /** Any dtype converts, as it prints. */
  override castFrom(vector: Vector): Vector {
    return this.fromValues(vector.toText());
  }

  /** `add` joins text, and `mul` repeats it. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    const { left, right, length, validity } = operands;
    const [text, other] = left instanceof StringVector ? [left, right] : [right as StringVector, left];
    const joins = operator === 'add' && other instanceof StringVector;
    if (!joins && !(operator === 'mul' && isIntegerDtype(other))) return undefined;
    const builder = new StringBuilder(length);
    for (let row = 0; row < length; row++) {
      if (validity === null || validity.get(row)) {
        const times = joins ? 1 : Number(other.valueAt(operandRow(other, row)));
        writeRow(builder, text, operandRow(text, row), times);
        if (joins) writeRow(builder, other, operandRow(other, row), 1);
      }
      builder.endRow();
    }
    return new StringVector(builder.finish(), validity);
  }

  /** `sum` joins text, and for `any` and `all` empty text is false. */
  override aggregate(vector: Vector, aggregation: Aggregation): Vector | undefined {
    const text = vector as StringVector;
    if (aggregation.name === 'any' || aggregation.name === 'all') {
      const { offsets } = text.data;
      const filled = compareNumbers('lt', offsets.subarray(0, -1), offsets.subarray(1), text.length);
      return aggregateBooleans(new BooleanVector(filled, text.validity), aggregation);
    }
    if (aggregation.name !== 'sum') return undefined;
    const { starts, rows } = partition(aggregation.groups ?? singleGroup(text.length), text.validity);
    const { offsets, bytes } = text.gather(rows).data;
    return new StringVector({ offsets: starts.map((start) => offsets[start]), bytes });
  }
}

function writeRow(
  builder: StringBuilder,
  { data: { bytes, offsets } }: StringVector,
  row: number,
  times: number,
): void {
  if (offsets[row] === offsets[row + 1]) return;
  for (let k = 0; k < times; k++) builder.writeBytes(bytes, offsets[row], offsets[row + 1]);
}

/** The `string` dtype. */
export const stringDtype: StringDtype = /* @__PURE__ */ new StringDtype();

/** Text, also under the name `str`, from each of Arrow's three layouts. */
export const stringFamily: DtypeFamily = {
  parse: (name) => (/^(str|string(\[(python|pyarrow)\])?)$/.test(name) ? stringDtype : undefined),
  owns: (value) => typeof value === 'string',
  infer: () => stringDtype,
  fromArrow(data) {
    if (![Type.Utf8, Type.LargeUtf8, Type.Utf8View].includes(data.typeId)) return undefined;
    return new StringVector(byteStringsOfData(data), validityOfData(data));
  },
};

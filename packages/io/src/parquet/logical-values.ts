import { dataViewOf, OverflowError, ParseError, sequence, toInt64, viewAs } from '@spanframe/kernels';
import { TIME_UNITS } from '@spanframe/time';
import { fromArrow, type NumericVector, representAll, StringVector, type Vector } from '@spanframe/vectors';
import {
  Binary,
  Data,
  DataType,
  DateDay,
  Decimal,
  FixedSizeBinary,
  Float16,
  Int,
  Interval,
  IntervalUnit,
  LargeBinary,
  makeData,
  Time,
  Timestamp,
  TimeUnit,
  Type,
} from 'apache-arrow';
import type { SchemaElement } from 'hyparquet';
import { fixedStorage } from '../ipc/layout.ts';

const UNITS: Record<string, TimeUnit> = {
  MILLIS: TimeUnit.MILLISECOND,
  MICROS: TimeUnit.MICROSECOND,
  NANOS: TimeUnit.NANOSECOND,
};
const JULIAN_DAY_OF_1970 = 2440588n;
const DAY_NANOS = 86_400_000_000_000n;

const mismatch = (what: string) => new ParseError(`the schema is damaged: its physical type cannot hold ${what}.`);

/** Physical values in the dtype that their annotation names; `hint` is their type in the file's Arrow schema. */
export function logicalValues(physical: Vector, element: SchemaElement, hint: DataType | undefined): Vector {
  const { logical_type: logical, converted_type: converted = '', type } = element;
  const kind = logical?.type ?? converted.replace(/_.*/, '');
  if (kind === 'DECIMAL') return decimals(physical, element, hint);
  if (physical instanceof StringVector) return fromBytes(physical, element, kind, hint);
  if (type !== 'INT32' && type !== 'INT64') return physical;

  const integers = physical as NumericVector;
  const unit = UNITS[(logical && 'unit' in logical ? logical.unit : undefined) ?? converted.replace(/.*_/, '')];
  if (kind === 'DATE') return reinterpret(integers, new DateDay());
  if (kind === 'TIME' && unit)
    return inUnitOf(reinterpret(integers, new Time(unit, unit === TimeUnit.MILLISECOND ? 32 : 64)), hint);
  if (kind === 'TIMESTAMP' && unit) {
    const instant = logical?.type !== 'TIMESTAMP' || logical.isAdjustedToUTC;
    return inUnitOf(
      reinterpret(integers, new Timestamp(unit, DataType.isTimestamp(hint) ? hint.timezone : instant ? 'UTC' : null)),
      hint,
    );
  }
  if (DataType.isDuration(hint)) return reinterpret(integers, hint);
  const signed = logical?.type === 'INTEGER' ? logical.isSigned : kind !== 'UINT';
  const bits =
    logical?.type === 'INTEGER' ? logical.bitWidth : Number(/INT_(\d+)/.exec(converted)?.[1] ?? integers.dtype.bits);
  if (![8, 16, 32, 64].includes(bits)) throw mismatch(`integers of ${bits} bits`);
  return bits < 32
    ? integers.astype(`${signed ? 'int' : 'uint'}${bits}`)
    : reinterpret(integers, new Int(signed, bits as 32));
}

function reinterpret({ data, length }: NumericVector, type: DataType): Vector {
  if (type.ArrayType.BYTES_PER_ELEMENT !== data.BYTES_PER_ELEMENT) throw mismatch(String(type));
  return fixedWidth(type, length, data);
}

function fixedWidth(type: DataType, length: number, values: ArrayBufferView): Vector {
  return fromArrow(new Data(type, 0, length, 0, [undefined, viewAs(fixedStorage(type)[0], values)] as never));
}

// Parquet has no unit of seconds, and some writers coarsen or refine the others.
function inUnitOf(times: Vector, hint: DataType | undefined): Vector {
  const wanted =
    DataType.isTimestamp(hint) || DataType.isTime(hint) ? fromArrow(makeData({ type: hint })).dtype : undefined;
  return (wanted?.tag === times.dtype.tag && representAll(wanted, times)) || times;
}

function fromBytes(runs: StringVector, element: SchemaElement, kind: string, hint: DataType | undefined): Vector {
  const {
    length,
    data: { offsets, bytes },
  } = runs;
  if (['STRING', 'UTF8', 'ENUM', 'JSON'].includes(kind)) return runs;
  if (element.type === 'BYTE_ARRAY') {
    const large = hint?.typeId === Type.LargeBinary;
    return fromArrow(
      new Data(large ? new LargeBinary() : new Binary(), 0, length, 0, [
        large ? toInt64(offsets) : offsets,
        bytes,
      ] as never),
    );
  }
  const view = dataViewOf(bytes);
  if (element.type === 'INT96') {
    const nanos = BigInt64Array.from(sequence(length, 0, 12), (at) => {
      const value = (BigInt(view.getInt32(at + 8, true)) - JULIAN_DAY_OF_1970) * DAY_NANOS + view.getBigInt64(at, true);
      if (BigInt.asIntN(64, value) === value) return value;
      throw new OverflowError('an INT96 timestamp lies outside the years that 64 bits of nanoseconds hold.');
    });
    return fixedWidth(
      new Timestamp(TIME_UNITS.indexOf('ns'), DataType.isTimestamp(hint) ? hint.timezone : null),
      length,
      nanos,
    );
  }
  const width = element.type_length ?? 0;
  if (kind === 'FLOAT16' && width === 2) return fixedWidth(new Float16(), length, bytes.slice(0, 2 * length));
  if (kind !== 'INTERVAL' || width !== 12) return fixedWidth(new FixedSizeBinary(width), length, bytes);
  const intervals = new BigInt64Array(2 * length);
  for (let row = 0; row < length; row++) {
    intervals[2 * row] = view.getBigInt64(12 * row, true);
    intervals[2 * row + 1] = BigInt(view.getUint32(12 * row + 8, true)) * 1_000_000n;
  }
  return fixedWidth(new Interval(IntervalUnit.MONTH_DAY_NANO), length, intervals);
}

function decimals(physical: Vector, element: SchemaElement, hint: DataType | undefined): Vector {
  const { precision = 0, scale = 0 } = element.logical_type?.type === 'DECIMAL' ? element.logical_type : element;
  const integral = physical instanceof StringVector || element.type === 'INT32' || element.type === 'INT64';
  if (
    !integral ||
    ![precision, scale].every(Number.isInteger) ||
    precision < 1 ||
    precision > 76 ||
    Math.abs(scale) > 152
  )
    throw mismatch('such decimals');
  const width = (DataType.isDecimal(hint) ? hint.bitWidth : precision > 38 ? 256 : 128) / 8;
  const target = new Uint8Array(width * physical.length);
  const integers =
    physical instanceof StringVector ? undefined : viewAs(Uint8Array, toInt64((physical as NumericVector).data));
  for (let row = 0; row < physical.length; row++) {
    const { bytes, offsets } = (physical as StringVector).data;
    // Runs of bytes are big-endian, and may be shorter or longer than the value needs.
    const digits = integers?.subarray(8 * row, 8 * row + 8) ?? bytes.slice(offsets[row], offsets[row + 1]).reverse();
    target
      .fill((digits.at(-1) ?? 0) >= 0x80 ? 0xff : 0, width * row, width * (row + 1))
      .set(digits.subarray(0, width), width * row);
  }
  return fixedWidth(new Decimal(scale, precision, 8 * width), physical.length, target);
}

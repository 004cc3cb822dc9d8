import { dataViewOf } from '@spanframe/kernels';
import { Binary, DataType, Decimal, FixedSizeBinary, Interval, IntervalUnit, LargeBinary, Type } from 'apache-arrow';
import type { NestedValue } from '../dtype/tags.ts';

/** An Arrow type whose values are runs of bytes. */
export interface ByteLayout {
  readonly name: string;
  /** The type, made by this copy of `apache-arrow`. */
  readonly type: DataType;
  /** The bytes in a value, if all have the same number. */
  readonly width?: number;
  read(bytes: Uint8Array): NonNullable<NestedValue>;
}

/** The layout of binary, decimal and calendar-interval types. */
export function byteLayoutOf(type: DataType): ByteLayout | undefined {
  const read = (bytes: Uint8Array) => new Uint8Array(bytes);
  if (type.typeId === Type.Binary || type.typeId === Type.BinaryView)
    return { name: 'binary', type: new Binary(), read };
  if (type.typeId === Type.LargeBinary) return { name: 'large_binary', type: new LargeBinary(), read };
  if (DataType.isFixedSizeBinary(type)) {
    const width = type.byteWidth;
    return { name: `fixed_size_binary[${width}]`, type: new FixedSizeBinary(width), width, read };
  }
  if (DataType.isDecimal(type)) {
    const { scale, precision, bitWidth } = type;
    const name = `decimal${bitWidth}(${precision}, ${scale})`;
    return {
      name,
      type: new Decimal(scale, precision, bitWidth),
      width: bitWidth / 8,
      read: (bytes) => decimalText(bytes, scale),
    };
  }
  return DataType.isInterval(type) ? calendarLayout(type.unit) : undefined;
}

/** A decimal as text, the one JavaScript form that keeps every digit. */
function decimalText(bytes: Uint8Array, scale: number): string {
  const unscaled = BigInt.asIntN(
    8 * bytes.length,
    bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n),
  );
  if (scale <= 0) return String(unscaled * 10n ** BigInt(-scale));
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function calendarLayout(unit: IntervalUnit): ByteLayout {
  const layout = (name: string, width: number, read: (view: DataView) => NonNullable<NestedValue>): ByteLayout => {
    return { name, type: new Interval(unit), width, read: (bytes) => read(dataViewOf(bytes)) };
  };
  if (unit === IntervalUnit.YEAR_MONTH)
    return layout('month_interval', 4, (view) => ({ months: view.getInt32(0, true) }));
  if (unit === IntervalUnit.DAY_TIME) {
    return layout('day_time_interval', 8, (view) => ({
      days: view.getInt32(0, true),
      milliseconds: view.getInt32(4, true),
    }));
  }
  return layout('month_day_nano_interval', 16, (view) => ({
    months: view.getInt32(0, true),
    days: view.getInt32(4, true),
    nanoseconds: view.getBigInt64(8, true),
  }));
}

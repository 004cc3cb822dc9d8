import { ParseError, UnsupportedError } from '@spanframe/kernels';
import {
  Binary,
  BinaryView,
  Bool,
  DataType,
  Date_,
  Decimal,
  Duration,
  type Field,
  FixedSizeBinary,
  FixedSizeList,
  Float,
  Int,
  Interval,
  LargeBinary,
  LargeList,
  LargeUtf8,
  List,
  Map_,
  Null,
  Struct,
  Time,
  Timestamp,
  Type,
  Union,
  Utf8,
  Utf8View,
} from 'apache-arrow';
import type { FlatTable } from './flatbuffer-reader.ts';
import { type Fields, scalar } from './flatbuffer-writer.ts';

/** The type ids of the format that `apache-arrow` has no class for. */
const UNSUPPORTED: Record<number, string> = { 22: 'RunEndEncoded', 25: 'ListView', 26: 'LargeListView' };

const DECIMAL_DIGITS = 76;

function demand(sound: boolean, what: string): void {
  if (!sound) throw new ParseError(`the schema is damaged: a type has an impossible ${what}.`);
}

/** The type that a table of the schema describes. */
export function readType(id: number, table: FlatTable | null, children: Field[]): DataType {
  if (id in UNSUPPORTED) throw new UnsupportedError(`the Arrow type ${UNSUPPORTED[id]} is not supported.`);
  demand(table !== null, 'description');
  const type = readNestedType(id, table as FlatTable, children) ?? readFlatType(id, table as FlatTable);
  demand((type.children?.length ?? 0) === children.length && !type.children?.includes(undefined as never), 'child');
  return type;
}

/** An integer type, which is also how a dictionary describes its indices. */
export function readIntType(table: FlatTable): Int {
  const bits = table.integer(0, 4);
  if (bits === 128) throw new UnsupportedError('128-bit integers are not supported.');
  demand([8, 16, 32, 64].includes(bits), 'width');
  return new Int(table.flag(1), bits as 8);
}

function readFlatType(id: number, table: FlatTable): DataType {
  const choice = (count: number, fallback = 0) => {
    const value = table.integer(0, 2, fallback);
    demand(value >= 0 && value < count, 'unit');
    return value;
  };
  switch (id) {
    case Type.Int:
      return readIntType(table);
    case Type.Float:
      return new Float(choice(3));
    case Type.Date:
      return new Date_(choice(2, 1));
    case Type.Timestamp:
      return new Timestamp(choice(4), table.text(1) || null);
    case Type.Duration:
      return new Duration(choice(4, 1));
    case Type.Interval:
      return new Interval(choice(3));
    case Type.Time: {
      const [unit, bits] = [choice(4, 1), table.integer(1, 4, 32)];
      demand(bits === (unit < 2 ? 32 : 64), 'width');
      return new Time(unit, bits as 32);
    }
    case Type.Decimal: {
      const [precision, scale, bits] = [table.integer(0, 4), table.integer(1, 4), table.integer(2, 4, 128)];
      demand([32, 64, 128, 256].includes(bits), 'width');
      demand(precision > 0 && precision <= DECIMAL_DIGITS && Math.abs(scale) <= 2 * DECIMAL_DIGITS, 'precision');
      return new Decimal(scale, precision, bits);
    }
    case Type.FixedSizeBinary:
      demand(table.integer(0, 4) >= 0, 'width');
      return new FixedSizeBinary(table.integer(0, 4));
    default: {
      const plain = [Null, Bool, Binary, LargeBinary, BinaryView, Utf8, LargeUtf8, Utf8View].map((Kind) => new Kind());
      const type = plain.find(({ typeId }) => typeId === id);
      if (type) return type;
      throw new UnsupportedError(`the Arrow type number ${id} is not known. The file may be damaged.`);
    }
  }
}

function readNestedType(id: number, table: FlatTable, children: Field[]): DataType | undefined {
  const [child] = children;
  switch (id) {
    case Type.List:
      return new List(child);
    case Type.LargeList:
      return new LargeList(child);
    case Type.Struct:
      return new Struct(children);
    case Type.FixedSizeList:
      demand(table.integer(0, 4) >= 0, 'size');
      return new FixedSizeList(table.integer(0, 4), child);
    case Type.Map:
      demand(DataType.isStruct(child?.type) && child.type.children.length === 2, 'entry');
      return new Map_(child, table.flag(0));
    case Type.Union: {
      const given = table.structs(1, 4, (view, at) => view.getInt32(at, true));
      const ids = given.length > 0 ? given : children.map((_, place) => place);
      demand(new Set(ids.filter((code) => code >= 0 && code < 128)).size === children.length, 'member');
      demand(ids.length === children.length, 'member');
      return new Union(table.integer(0, 2) === 0 ? 0 : 1, ids, children);
    }
    default:
      return undefined;
  }
}

/** The table that describes `type` in a schema. */
export function typeFields(type: DataType): Fields {
  if (DataType.isInt(type)) return [scalar(4, type.bitWidth), scalar(1, type.isSigned)];
  if (DataType.isFloat(type)) return [scalar(2, type.precision)];
  if (DataType.isDecimal(type)) return [scalar(4, type.precision), scalar(4, type.scale), scalar(4, type.bitWidth)];
  if (DataType.isTime(type)) return [scalar(2, type.unit), scalar(4, type.bitWidth)];
  if (DataType.isTimestamp(type)) return [scalar(2, type.unit), type.timezone || null];
  if (DataType.isDate(type) || DataType.isDuration(type) || DataType.isInterval(type)) return [scalar(2, type.unit)];
  if (DataType.isFixedSizeBinary(type)) return [scalar(4, type.byteWidth)];
  if (DataType.isFixedSizeList(type)) return [scalar(4, type.listSize)];
  if (DataType.isMap(type)) return [scalar(1, type.keysSorted)];
  if (DataType.isUnion(type)) return [scalar(2, type.mode), { structs: type.typeIds, count: type.typeIds.length }];
  return [];
}

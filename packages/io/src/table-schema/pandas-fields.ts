import { pandasNumberName } from '@spanframe/frame';
import { UnsupportedError } from '@spanframe/kernels';
import {
  CategoricalVector,
  type Dtype,
  DurationDtype,
  findDtype,
  isNumericDtype,
  NumericVector,
  PeriodDtype,
  represent,
  TemporalVector,
  TimestampDtype,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import { type DescribedColumn, describeField, jsonValues } from './describe-field.ts';
import type { SchemaField } from './types.ts';

/** Describes a column in the form from which `pandas.read_json` restores it, or refuses it if there is none. */
export function describeForPandas(name: string, column: Vector, isLevel: boolean): DescribedColumn {
  const { field: standard, vector: written } = describeField(name, column);
  const { type, spanframe } = standard;
  const { dtype } = column;
  const refuse = (what: string) =>
    new UnsupportedError(
      `pandas cannot read ${what} from JSON in any form. Use writeIpc, or convert the column first.`,
    );
  const described = (keys: object, vector = column) => ({ field: { name, ...keys, spanframe }, vector });

  if (column instanceof NumericVector) {
    // pandas takes integers through floats, unless they are all strings.
    const exact = column.dtype.kind === 'float' || represent(toDtype('float64'), column).nullCount === column.nullCount;
    const text = !exact || dtype.tag === 'uint64';
    // A nullable index would not equal the plain one that pandas makes by default.
    if (isLevel && !text && column.nullCount === 0 && column.dtype.bits === 64) return described({ type });
    return described({ type, extDtype: pandasNumberName(column.dtype) }, text ? column.astype('string') : column);
  }
  if (dtype.tag === 'boolean' || dtype.tag === 'string') return described({ type, extDtype: dtype.name });
  if (column instanceof CategoricalVector) {
    const { categories, ordered } = column;
    const values = jsonValues(categories);
    const plain = isNumericDtype(categories)
      ? values.every((value) => typeof value === 'number')
      : ['string', 'boolean'].includes(categories.dtype.tag);
    if (!plain) throw refuse(`these categories of ${categories.dtype}`);
    return described({ type: 'any', constraints: { enum: values }, ordered });
  }
  if (!(column instanceof TemporalVector)) throw refuse(String(dtype));
  if (!(written instanceof TemporalVector)) throw refuse('years outside 1 to 9999');
  if (dtype.tag === 'duration' && represent(new DurationDtype('ns'), column).nullCount > column.nullCount) {
    throw refuse('durations beyond 292 years');
  }
  const extDtype =
    dtype.tag === 'date'
      ? 'date32[day][pyarrow]'
      : dtype.name.replace(/^time\[(m?s)\]/, 'time32[$1][pyarrow]').replace(/^time\[([un]s)\]/, 'time64[$1][pyarrow]');
  return described({ type: 'string', extDtype }, written);
}

/** The dtype that pandas' own keys give a field, if they give one. */
export function pandasDtypeOf({ type, extDtype, tz, freq }: SchemaField): Dtype | undefined {
  if (type === 'datetime' && typeof freq === 'string') return new PeriodDtype(freq.replace(/^(\d*[MQY])E/, '$1'));
  if (typeof extDtype !== 'string')
    return type === 'datetime' && typeof tz === 'string' ? new TimestampDtype('ns', tz) : undefined;
  const name = extDtype
    .replace(/\[pyarrow\]$/, '')
    .replace(/^date\d\d\[\w+\]$/, 'date')
    .replace(/^time\d\d/, 'time')
    .replace(/^duration/, 'timedelta64')
    .replace(/^timestamp\[(\w+)(?:(, )tz=(.*))?\]$/, 'datetime64[$1$2$3]')
    .replace(/^(?:double|(float)|large_(string))$/, (_, single, text) => text ?? (single ? 'float32' : 'float64'));
  return findDtype(name);
}

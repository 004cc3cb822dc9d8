import { DtypeError, showValue, suggestion } from '@spanframe/kernels';
import type { Data } from 'apache-arrow';
import { booleanFamily } from '../boolean/boolean-dtype.ts';
import { categoricalFamily } from '../categorical/categorical-dtype.ts';
import type { Vector } from '../core/vector.ts';
import { intervalFamily } from '../interval/interval-dtype.ts';
import { numericFamily } from '../numeric/numeric-dtype.ts';
import { stringFamily } from '../string/string-dtype.ts';
import { temporalFamilies } from '../temporal/families.ts';
import { tupleFamily } from '../tuple/tuple-dtype.ts';
import { type ArrowExtension, Dtype, type DtypeLike } from './dtype.ts';

/** How the dtypes of one kind are recognised: by name, by their values and in Arrow data. */
export interface DtypeFamily {
  /** The dtype of that name. */
  parse(name: string): Dtype | undefined;
  /** Whether a present JavaScript value belongs to this family, so that `array()` needs no dtype for it. */
  owns?(value: unknown): boolean;
  /** The dtype for a list of owned and missing values. */
  infer?(values: readonly unknown[]): Dtype;
  /** Wraps one chunk of Arrow data. The data may come from another copy of `apache-arrow`. */
  fromArrow?(data: Data, extension: ArrowExtension | null): Vector | undefined;
}

const COMMON_NAMES = ['boolean', 'int32', 'int64', 'uint64', 'float32', 'float64', 'string', 'category', 'interval'];
const TIME_NAMES = ['timedelta64[us]', 'datetime64[us]', 'date', 'time[us]', 'period[M]'];

let families: DtypeFamily[] | undefined;

/** Every family, in the order in which they are asked: extension types come before the types that store them. */
export function dtypeFamilies(): DtypeFamily[] {
  families ??= [
    ...temporalFamilies(),
    intervalFamily,
    categoricalFamily,
    numericFamily,
    stringFamily,
    booleanFamily,
    tupleFamily,
  ];
  return families;
}

/** Makes a user-defined type known by name, by its values and in Arrow data. */
export function registerDtype(family: DtypeFamily): void {
  if (!dtypeFamilies().includes(family)) dtypeFamilies().unshift(family);
}

/** The dtype of a name such as `'int64'` or `'timedelta64[us]'`; `undefined` if there is none. */
export function findDtype(name: string): Dtype | undefined {
  for (const family of dtypeFamilies()) {
    const dtype = family.parse(name);
    if (dtype) return dtype;
  }
  return undefined;
}

/** The dtype of a name such as `'int64'` or `'timedelta64[us]'`. A dtype is returned as it is. */
export function toDtype(dtype: DtypeLike): Dtype {
  const found = dtype instanceof Dtype ? dtype : typeof dtype === 'string' ? findDtype(dtype) : undefined;
  if (found) return found;
  const hint = suggestion(String(dtype), [...COMMON_NAMES, ...TIME_NAMES]);
  throw new DtypeError(`Unknown dtype ${showValue(dtype)}.${hint}`);
}

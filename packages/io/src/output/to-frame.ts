import { DataFrame, type Index, RangeIndex, Series } from '@spanframe/frame';
import { DtypeError, showValue } from '@spanframe/kernels';

/** What a writer was given, as a frame. A Series is one column, which is named `values` if the Series has no name. */
export function toFrame(data: DataFrame | Series): DataFrame {
  if (data instanceof DataFrame) return data;
  if (data instanceof Series) return DataFrame.fromColumns([data.name ?? 'values'], [data.values], data.index);
  throw new DtypeError(`expected a DataFrame or a Series, not ${showValue(data)}.`);
}

/** Whether an index only numbers the rows, so that leaving it out loses nothing. */
export function numbersRows(index: Index): boolean {
  return index instanceof RangeIndex && index.name === null && index.start === 0 && index.step === 1;
}

import { isPlainObject, OptionError, showValue, suggestion } from '@spanframe/kernels';
import {
  AGGREGATION_OPTIONS,
  aggregate,
  concatVectors,
  isAggregationName,
  scalarVector,
  type Vector,
} from '@spanframe/vectors';
import { Series } from './series.ts';

/** A reduction by name, such as `'sum'`, or a function of the Series. */
export type Reducer = string | ((series: Series) => unknown);

const METHODS = [
  'cumsum',
  'cumprod',
  'cummin',
  'cummax',
  'quantile',
  'idxmin',
  'idxmax',
  'argmin',
  'argmax',
  'abs',
  'rank',
] as const;

/** What `agg` does: one reducer gives its result, and a list or an object of them gives a Series. */
export function applyReducers(
  series: Series,
  reducers: Reducer | readonly Reducer[] | Record<string, Reducer>,
): unknown {
  if (!Array.isArray(reducers) && !isPlainObject(reducers)) return applyReducer(series, reducers as Reducer);
  const named = isPlainObject(reducers)
    ? Object.entries(reducers)
    : (reducers as Reducer[]).map((one) => [reducerName(one), one] as const);
  const values = concatVectors(
    'agg',
    named.map(([, reducer]) => reduceToVector(series, reducer as Reducer)),
  );
  return new Series(values, { index: named.map(([label]) => label), name: series.name });
}

/** The label of a reducer's result. */
export function reducerName(reducer: Reducer): string {
  return typeof reducer === 'string' ? reducer : reducer.name || '<lambda>';
}

/** The result of one reducer as a vector of one row, so that it keeps its dtype. */
export function reduceToVector(series: Series, reducer: Reducer): Vector {
  return isAggregationName(reducer)
    ? aggregate(reducer, series.values, null)
    : scalarVector(applyReducer(series, reducer));
}

function applyReducer(series: Series, reducer: Reducer): unknown {
  if (typeof reducer === 'function') return reducer(series);
  if (isAggregationName(reducer)) return aggregate(reducer, series.values, null).get(0);
  const method = METHODS.find((name) => name === reducer);
  if (method) return series[method]();
  const hint = suggestion(String(reducer), [...Object.keys(AGGREGATION_OPTIONS), ...METHODS]);
  const column = series.name === null ? '' : ` for column ${showValue(series.name)}`;
  throw new OptionError(`agg: unknown aggregation ${showValue(reducer)}${column}.${hint}`);
}

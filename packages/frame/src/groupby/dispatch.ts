import { checkOptions } from '@spanframe/kernels';
import { reduceWith } from './apply.ts';
import { type Groupable, subjectOf } from './columns.ts';
import { type Grouped, placeKeys } from './grouped.ts';
import { isNameIn, isStep, runSteps, type Step, unknownStep } from './plan.ts';
import { openHighLowClose, REDUCTION_OPTIONS, reduceGroups } from './reduce.ts';
import { broadcast, numberRows, rowSteps, transformRows, transformWith } from './transform.ts';

/** What `agg` does. */
export function aggregateGroups(grouped: Grouped, spec: unknown, options?: object): Groupable {
  if (typeof spec !== 'string') checkOptions('agg', options, []);
  const result = isStep(spec)
    ? runStep(grouped, spec, options)
    : runSteps(grouped, spec, grouped.labels, (series, step) => runStep({ ...grouped, ...subjectOf(series) }, step));
  const computed = isStep(spec) ? grouped.values : grouped.rows;
  return result.index === grouped.labels ? placeKeys(grouped, result, computed) : result;
}

/** What `transform` does. */
export function transformGroups(grouped: Grouped, step: Step, options?: object): Groupable {
  if (typeof step === 'function') return transformWith(grouped, step);
  if (isNameIn(REDUCTION_OPTIONS, step)) return broadcast(grouped, step, options);
  return runRowStep('transform', grouped, step, options);
}

function runStep(grouped: Grouped, step: Step, options?: object): Groupable {
  if (typeof step === 'function') return reduceWith(grouped, step);
  if (isNameIn(REDUCTION_OPTIONS, step)) return reduceGroups(grouped, step, options);
  return step === 'ohlc' ? openHighLowClose(grouped) : runRowStep('agg', grouped, step, options);
}

function runRowStep(operation: string, grouped: Grouped, name: string, options?: object): Groupable {
  if (isNameIn(rowSteps(), name)) return transformRows(grouped, name, options);
  if (name === 'cumcount' || name === 'ngroup') return numberRows(grouped, name, options);
  throw unknownStep(operation, name, Object.keys({ ...REDUCTION_OPTIONS, ...rowSteps() }));
}

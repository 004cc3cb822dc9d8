import { isPlainObject, OptionError, showValue, suggestion, ValueError } from '@spanframe/kernels';
import { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import type { Name } from '../index/names.ts';
import { reducerName } from '../series/apply-named.ts';
import { Series } from '../series/series.ts';
import { type Groupable, inSeries, type Subject, seriesOf } from './columns.ts';

/** A method by name, or a function of a Series. */
export type Step = string | ((series: Series) => unknown);

/** One column of what `agg` returns. */
interface Output {
  readonly label: string;
  readonly series: Series;
  readonly step: Step;
}

/** Whether `agg` was given a single step, as opposed to a list or an object of them. */
export function isStep(spec: unknown): spec is Step {
  return typeof spec === 'string' || typeof spec === 'function';
}

/** Whether `name` is a key of `table`. */
export function isNameIn<K extends string>(table: Record<K, unknown>, name: string): name is K {
  return Object.hasOwn(table, name);
}

/** The error for a name that is none of `known`. */
export function unknownStep(operation: string, step: unknown, known: readonly string[]): OptionError {
  return new OptionError(`${operation}: unknown aggregation ${showValue(step)}.${suggestion(String(step), known)}`);
}

/**
 * What `agg` does with a list or an object of steps, for groups, bins and windows alike.
 * `run` applies one step to one column, and `index` labels the result if there are no steps.
 */
export function runSteps(
  subject: Subject,
  spec: unknown,
  index: Index,
  run: (series: Series, step: Step) => Groupable,
): DataFrame {
  const results = planOutputs(subject, spec).flatMap(({ label, series, step }) => {
    const result = inSeries(series, () => run(series, step));
    return seriesOf(result).map((part) => ({
      label: result instanceof Series ? label : `${label}_${part.name}`,
      part,
    }));
  });
  const shared = results[0]?.part.index ?? index;
  if (!results.every(({ part }) => part.index.equals(shared))) {
    throw new ValueError('agg: some steps give a value for each group, and others one for each row.');
  }
  return DataFrame.fromColumns(
    results.map(({ label }) => label),
    results.map(({ part }) => part.values),
    shared,
  );
}

function planOutputs({ rows, values }: Subject, spec: unknown): Output[] {
  if (Array.isArray(spec)) {
    return seriesOf(values).flatMap((series) => listed(series, spec, values instanceof Series ? null : series.name));
  }
  if (!(spec instanceof Map || isPlainObject(spec))) throw unknownStep('agg', spec, []);
  const entries: [string, unknown][] = spec instanceof Map ? [...spec] : Object.entries(spec);
  if (rows instanceof Series) return entries.map(([label, step]) => output(label, rows, step));

  const isNamed = (item: unknown): item is [string, unknown] =>
    Array.isArray(item) && item.length === 2 && rows.columns.includes(item[0]);
  const anyList = entries.some(([, item]) => Array.isArray(item) && !isNamed(item));
  return entries.flatMap(([label, item]) => {
    if (isNamed(item)) return [output(label, rows.col(item[0]), item[1])];
    // Under a new name, a pair can only have been meant as a column and a step.
    const pair = Array.isArray(item) && item.length === 2 && !rows.columns.includes(label);
    const series = rows.col(pair ? item[0] : label);
    return anyList ? listed(series, Array.isArray(item) ? item : [item], label) : [output(label, series, item)];
  });
}

/** The outputs of a list, each item of which is a step or a pair of a label and a step. */
function listed(series: Series, items: readonly unknown[], prefix: Name): Output[] {
  return items.map((item) => {
    const [label, step] = Array.isArray(item) ? item : [isStep(item) ? reducerName(item) : '', item];
    return output(prefix === null ? label : `${prefix}_${label}`, series, step);
  });
}

function output(label: string, series: Series, step: unknown): Output {
  if (isStep(step)) return { label, series, step };
  throw new OptionError(`agg: expected a name or a function for ${showValue(label)}, not ${showValue(step)}.`);
}

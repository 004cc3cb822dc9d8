import { DtypeError, FrequencyError } from '@spanframe/kernels';
import { givenPeriod, isMissingText, mixedFrequencies, Period, type PeriodFrequency } from '@spanframe/time';
import { heldVector } from '../build/input.ts';
import { DateVector } from '../date/date-vector.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { readEach } from '../temporal/parse-column.ts';
import type { ReadTimeOptions } from '../temporal/temporal-dtype.ts';
import { TimestampVector } from '../timestamp/timestamp-vector.ts';
import { toTimestamps } from '../timestamp/to-timestamps.ts';
import { PeriodDtype } from './period-dtype.ts';
import { PeriodVector } from './period-vector.ts';

/** Reads periods, text, years or timestamps. Without `freq`, the values must say what it is. */
export function toPeriods(data: Iterable<unknown>, options: ReadTimeOptions, freq?: PeriodFrequency): PeriodVector {
  const vector = heldVector(data)?.decoded();
  if (vector instanceof PeriodVector) return freq && freq.name !== vector.freqstr ? vector.asfreq(freq) : vector;
  if (freq && (vector instanceof TimestampVector || vector instanceof DateVector)) {
    return toTimestamps(vector, options).toPeriod(freq);
  }
  const values = Array.from(data, (value) => (typeof value === 'string' && isMissingText(value) ? null : value));
  const shared = freq ?? values.find((value) => value instanceof Period)?.frequency;
  if (!shared)
    throw new FrequencyError(`${options.operation}: the values do not say what the frequency is. Give a freq.`);
  const ordinals = readEach(values, options, (operation, value) => {
    if (typeof value === 'boolean') throw new DtypeError(`${operation}: ${value} is not a period.`);
    const differs = value instanceof Period && value.freq.ruleCode !== shared.offset.ruleCode;
    if (differs) throw mixedFrequencies(operation, shared.name, value.freqstr);
    return givenPeriod(operation, value, shared)[0];
  });
  return new PeriodDtype(shared).wrap(numericDtype('int64').fromValues(ordinals));
}

import {
  ListVector,
  missingVector,
  type StringVector,
  StructVector,
  toArrowColumn,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import { Field } from 'apache-arrow';
import type { Budget } from '../input/limits.ts';
import { INTEGERS } from '../text/column-sink.ts';
import { parseBooleans } from '../text/parse-booleans.ts';
import { exactNumbers, scanNumbers } from '../text/parse-numbers.ts';
import { orFloats } from '../text/text-table.ts';
import { splitArrays, splitObjects } from './nested-columns.ts';
import type { RawColumn } from './record-reader.ts';
import { ARRAY, BOOLEAN, NON_FINITE, NUMBER, OBJECT } from './scanner.ts';

/** JSON values in the dtype of their kind. Strings stay strings, and a column of mixed kinds is text. */
export function inferJson({ values, kinds }: RawColumn, budget: Budget): Vector {
  if (values.dtype.tag !== 'string') return orFloats(values);
  const text = values as StringVector;
  switch (kinds) {
    case BOOLEAN:
      return parseBooleans(text);
    case NUMBER:
    case NUMBER | NON_FINITE: {
      const numbers = scanNumbers(text);
      return (numbers.doubtful ? undefined : exactNumbers(numbers)?.nanToNa()) ?? text;
    }
    case OBJECT: {
      const { columns } = splitObjects(text, budget, () => INTEGERS);
      return structOf(
        [...columns].map(([name, column]) => [name, inferJson(column, budget)]),
        text,
      );
    }
    case ARRAY: {
      const { offsets, items } = splitArrays(text, budget, INTEGERS);
      return new ListVector(
        offsets,
        items ? inferJson(items, budget) : missingVector(toDtype('float64'), 0),
        text.validity,
      );
    }
    default:
      return text;
  }
}

/** A struct of named columns, with the length and the missing rows of `rows`. */
export function structOf(members: readonly (readonly [string, Vector])[], rows: Vector): StructVector {
  const fields = members.map(
    ([name, vector]) => new Field(name, toArrowColumn(vector.sliceRows(0, 0), name).data.type, true),
  );
  return new StructVector(
    fields,
    members.map(([, vector]) => vector),
    rows.length,
    rows.validity,
  );
}

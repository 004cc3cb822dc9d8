import { showValue } from '@spanframe/kernels';
import { ListVector, StringVector, type Vector } from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { wholeMatcher } from '../pattern/whole-matcher.ts';
import { jsonValues } from './describe-field.ts';
import type { FieldReader } from './field-reader.ts';
import { meetsJsonSchema } from './json-schema.ts';
import { jsonOf } from './standard-types.ts';
import type { Violation } from './types.ts';

const BOUNDS = [
  ['minimum', 'ge', 'is below the minimum'],
  ['maximum', 'le', 'is above the maximum'],
  ['exclusiveMinimum', 'gt', 'is not above'],
  ['exclusiveMaximum', 'lt', 'is not below'],
] as const;

/** A value as a reason shows it. */
export function showCell(vector: Vector, row: number): string {
  const [text] = vector.sliceRows(row, row + 1).toText();
  return vector instanceof StringVector ? showValue(text) : String(text).slice(0, 80);
}

/** Every value that breaks a constraint of its field. Missing values break none of these. */
export function* checkConstraints(values: Vector, reader: FieldReader, budget: Budget): Generator<Violation> {
  const { name, type, constraints = {} } = reader.field;
  function* check(code: string, passes: (row: number) => boolean, complaint: string): Generator<Violation> {
    for (let row = 0; row < values.length; row++) {
      if (values.isValid(row) && !passes(row))
        yield { code, row, field: name, reason: `${showCell(values, row)} ${complaint}.` };
    }
  }
  const isJson = type === 'object' || type === 'array' || type === 'geojson';
  const json = lazily(() =>
    values instanceof StringVector
      ? values.toArray().map((cell) => (isJson && cell ? jsonOf(cell, budget) : cell))
      : jsonValues(values),
  );
  const canonical = (vector: Vector) =>
    isJson ? vector.toText().map((cell) => cell && JSON.stringify(jsonOf(cell, budget))) : undefined;

  if (constraints.unique) {
    const { bits } = values.duplicated();
    yield* check('unique', (row) => !bits.get(row), 'is also in an earlier row');
  }
  const categories = reader.categories()?.categories;
  const allowed = constraints.enum && reader.listed(constraints.enum, 'enum');
  for (const [code, choices] of [
    ['enum', allowed],
    ['categories', allowed && categories?.equals(allowed) ? undefined : categories],
  ] as const) {
    if (!choices) continue;
    const [cells, spelled, { bits }] = [canonical(values), canonical(choices), values.isin(isJson ? [] : choices)];
    yield* check(
      code,
      (row) => (cells ? (spelled as unknown[]).includes(cells[row]) : bits.get(row)),
      `is not one of ${showValue(choices.sliceRows(0, Math.min(6, choices.length)).toText())}`,
    );
  }
  for (const [code, operator, complaint] of BOUNDS) {
    if (constraints[code] === undefined) continue;
    const bound = reader.listed([constraints[code]], code);
    const { trueBits } = values[operator](bound.repeat(values.length));
    yield* check(code, (row) => trueBits.get(row), `${complaint} ${showCell(bound, 0)}`);
  }

  const { minLength, maxLength, pattern, jsonSchema } = constraints;
  const lengthOf = (row: number) => {
    const value = json()[row];
    return typeof value === 'string' ? [...value].length : Object.keys(value ?? {}).length;
  };
  const hasLength = isJson || values instanceof StringVector || values instanceof ListVector;
  if (hasLength && minLength !== undefined)
    yield* check('minLength', (row) => lengthOf(row) >= minLength, `is shorter than ${minLength}`);
  if (hasLength && maxLength !== undefined)
    yield* check('maxLength', (row) => lengthOf(row) <= maxLength, `is longer than ${maxLength}`);
  if (pattern !== undefined) {
    const [matches, text] = [wholeMatcher(pattern), values.astype('string')];
    yield* check('pattern', (row) => matches(text.valueAt(row)), `does not match the pattern ${showValue(pattern)}`);
  }
  if (jsonSchema !== undefined)
    yield* check('jsonSchema', (row) => meetsJsonSchema(json()[row], jsonSchema), 'does not meet its JSON Schema');
}

function lazily<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

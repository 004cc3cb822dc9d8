import { checkFormatVersion } from '@spanframe/frame';
import { isPlainObject, ParseError, showValue } from '@spanframe/kernels';
import type { TableSchema } from './types.ts';

/** The types of Frictionless versions 1 and 2. */
const TYPES =
  'string number integer boolean object array list datetime date time year yearmonth duration geopoint geojson any';

const FORMATS: Record<string, readonly unknown[]> = {
  string: ['email', 'uri', 'binary', 'uuid'],
  geopoint: ['array', 'object'],
  geojson: ['topojson'],
};

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isFlag: Test = (value) => typeof value === 'boolean';
const isName: Test = (value) => value === null || isText(value);
const isListOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const isNames: Test = (value) => isText(value) || isListOf(isText)(value);
const hasShape =
  (shape: Record<string, Test>): Test =>
  (value) =>
    isPlainObject(value) && Object.entries(shape).every(([key, test]) => test(value[key]));
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const isMissingValues = isListOf((value) => isText(value) || hasShape({ value: isText })(value));

const SCHEMA_KEYS: Record<string, Test> = {
  fieldsMatch: (value) => ['exact', 'equal', 'subset', 'superset', 'partial'].includes(value as string),
  missingValues: isMissingValues,
  primaryKey: isNames,
  uniqueKeys: isListOf(isListOf(isText)),
  foreignKeys: isListOf(
    hasShape({ fields: isNames, reference: hasShape({ fields: isNames, resource: optional(isText) }) }),
  ),
  spanframe: hasShape({
    index: optional(isListOf(hasShape({ field: isText, name: isName }))),
    range: optional(
      hasShape({ start: Number.isSafeInteger, step: (step) => Number.isSafeInteger(step) && step !== 0 }),
    ),
    series: optional(hasShape({ name: isName })),
  }),
};

const FIELD_KEYS: Record<string, Test> = {
  type: (value) => TYPES.split(' ').includes(value as string),
  itemType: (value) => ['string', 'integer', 'number', 'boolean', 'datetime', 'date', 'time'].includes(value as string),
  format: isText,
  constraints: isPlainObject,
  // It belongs among the constraints, and passing over it here would let missing values through.
  required: () => false,
  missingValues: isMissingValues,
  categories: Array.isArray,
  categoriesOrdered: isFlag,
  trueValues: isListOf(isText),
  falseValues: isListOf(isText),
  decimalChar: isText,
  groupChar: isText,
  bareNumber: isFlag,
  delimiter: isText,
  extDtype: isText,
  tz: isText,
  freq: isName,
  spanframe: hasShape({
    dtype: isText,
    arrow: optional(isText),
    categories: optional(hasShape({ dtype: isText, values: Array.isArray, ordered: isFlag })),
  }),
};

const CONSTRAINT_KEYS: Record<string, Test> = {
  required: isFlag,
  unique: isFlag,
  enum: Array.isArray,
  minLength: Number.isSafeInteger,
  maxLength: Number.isSafeInteger,
  pattern: isText,
};

/** The names in a key, which version 1 lets be one bare name. */
export function keyNames(key: string | readonly string[] | undefined): readonly string[] {
  return typeof key === 'string' ? [key] : (key ?? []);
}

/** Returns `descriptor` if it is a sound Table Schema; otherwise the error lists all that is wrong with it. */
export function checkTableSchema(descriptor: unknown): TableSchema {
  if (!isPlainObject(descriptor) || !Array.isArray(descriptor.fields)) {
    throw new ParseError(`a Table Schema is an object with a list of fields, not ${showValue(descriptor)}.`);
  }
  if (isPlainObject(descriptor.spanframe)) checkFormatVersion(descriptor.spanframe.version);
  const faults = [...wrongKeys(descriptor, SCHEMA_KEYS, 'the schema'), ...descriptor.fields.flatMap(fieldFaults)];
  if (faults.length === 0) faults.push(...keyFaults(descriptor as TableSchema));
  if (faults.length > 0) throw new ParseError(`the Table Schema is not valid: ${faults.slice(0, 20).join('; ')}.`);
  return descriptor as TableSchema;
}

function wrongKeys(object: Record<string, unknown>, tests: Record<string, Test>, owner: string): string[] {
  const wrong = Object.keys(tests).filter((key) => !optional(tests[key])(object[key]));
  return wrong.map((key) => `${owner} has ${showValue(object[key])} as its ${key}`);
}

function fieldFaults(field: unknown, at: number): string[] {
  if (!isPlainObject(field) || !isText(field.name)) return [`field ${at} has no name`];
  const owner = `field ${showValue(field.name)}`;
  const { type, format = 'default', constraints } = field;
  const faults = [
    ...wrongKeys(field, FIELD_KEYS, owner),
    ...(isPlainObject(constraints) ? wrongKeys(constraints, CONSTRAINT_KEYS, owner) : []),
  ];
  const formats = faults.length === 0 ? FORMATS[(type ?? 'string') as string] : undefined;
  return formats && format !== 'default' && !formats.includes(format)
    ? [`${owner} has the unknown format ${showValue(format)}`]
    : faults;
}

function keyFaults({ fields, primaryKey, uniqueKeys = [], foreignKeys = [], spanframe }: TableSchema): string[] {
  const names = new Set(fields.map(({ name }) => name));
  const ownReferences = foreignKeys
    .filter(({ reference }) => !reference.resource)
    .map(({ reference }) => reference.fields);
  const levels = spanframe?.index?.map(({ field }) => field);
  const used = [primaryKey, levels, ...uniqueKeys, ...foreignKeys.map((key) => key.fields), ...ownReferences].flatMap(
    keyNames,
  );
  const uneven = foreignKeys.filter((key) => keyNames(key.fields).length !== keyNames(key.reference.fields).length);
  return [
    ...used.filter((name) => !names.has(name)).map((name) => `a key names ${showValue(name)}, which is no field`),
    ...uneven.map((key) => `the foreign key ${showValue(key.fields)} refers to another number of fields`),
  ];
}

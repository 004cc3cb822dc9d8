import { isPlainObject, showValue, UnsupportedError } from '@spanframe/kernels';
import { wholeMatcher } from '../pattern/whole-matcher.ts';

type Rule = (value: never, given: never, schema: Record<string, unknown>) => boolean;

const NOTES = ['$schema', '$id', '$comment', 'title', 'description', 'default', 'examples', 'format'];

const typeOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const passing = (value: unknown, schemas: unknown[]) =>
  schemas.filter((schema) => meetsJsonSchema(value, schema)).length;

/** For each keyword: the type of value that it applies to, the type of its own value, and its rule. */
const KEYWORDS: Record<string, [applies: string, takes: string, rule: Rule]> = {
  type: [
    '',
    '',
    (value, types) =>
      [types].flat().some((type) => type === typeOf(value) || (type === 'integer' && Number.isInteger(value))),
  ],
  const: ['', '', isSame],
  enum: ['', 'array', (value, choices: unknown[]) => choices.some((choice) => isSame(value, choice))],
  allOf: ['', 'array', (value, schemas: unknown[]) => passing(value, schemas) === schemas.length],
  anyOf: ['', 'array', (value, schemas: unknown[]) => passing(value, schemas) > 0],
  oneOf: ['', 'array', (value, schemas: unknown[]) => passing(value, schemas) === 1],
  not: ['', '', (value, schema) => !meetsJsonSchema(value, schema)],
  minimum: ['number', 'number', (value, bound) => value >= bound],
  maximum: ['number', 'number', (value, bound) => value <= bound],
  exclusiveMinimum: ['number', 'number', (value, bound) => value > bound],
  exclusiveMaximum: ['number', 'number', (value, bound) => value < bound],
  minLength: ['string', 'number', (value: string, bound) => [...value].length >= bound],
  maxLength: ['string', 'number', (value: string, bound) => [...value].length <= bound],
  pattern: ['string', 'string', (value, pattern) => wholeMatcher(`(?s:.*)(?:${pattern})(?s:.*)`)(value)],
  minItems: ['array', 'number', (value: unknown[], bound) => value.length >= bound],
  maxItems: ['array', 'number', (value: unknown[], bound) => value.length <= bound],
  uniqueItems: [
    'array',
    'boolean',
    (value: unknown[], unique) => !unique || new Set(value.map((item) => JSON.stringify(item))).size === value.length,
  ],
  items: ['array', '', (value: unknown[], schema) => value.every((item) => meetsJsonSchema(item, schema))],
  required: [
    'object',
    'array',
    (value: object, keys: string[]) => keys.every((key) => typeof key === 'string' && Object.hasOwn(value, key)),
  ],
  properties: [
    'object',
    'object',
    (value: object, schemas) =>
      Object.entries(value).every(([key, item]) => !Object.hasOwn(schemas, key) || meetsJsonSchema(item, schemas[key])),
  ],
  additionalProperties: [
    'object',
    '',
    (value: object, schema, { properties }) =>
      Object.entries(value).every(
        ([key, item]) => Object.hasOwn(properties ?? {}, key) || meetsJsonSchema(item, schema),
      ),
  ],
};

/** Whether a JSON value meets a JSON Schema. A keyword that cannot be checked is an error, and is never passed over. */
export function meetsJsonSchema(value: unknown, schema: unknown): boolean {
  if (typeof schema === 'boolean') return schema;
  if (!isPlainObject(schema)) throw new UnsupportedError(`${showValue(schema)} is not a JSON Schema.`);
  return Object.entries(schema).every(([keyword, given]) => {
    if (NOTES.includes(keyword)) return true;
    const [applies, takes, rule] = Object.hasOwn(KEYWORDS, keyword) ? KEYWORDS[keyword] : [];
    if (!rule || (takes && takes !== typeOf(given)))
      throw new UnsupportedError(`the JSON Schema keyword ${showValue(keyword)} is not supported in this form.`);
    return (applies !== '' && applies !== typeOf(value)) || rule(value as never, given as never, schema);
  });
}

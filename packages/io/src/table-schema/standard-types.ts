import { isPlainObject, SpanframeError } from '@spanframe/kernels';
import {
  dateDtype,
  float64Vector,
  ListVector,
  numericDtype,
  PeriodDtype,
  type StringVector,
  stringDtype,
  type Vector,
} from '@spanframe/vectors';
import type { Budget } from '../input/limits.ts';
import { structOf } from '../json/infer-json.ts';
import { parseJson } from '../json/json-value.ts';
import { fromBase64 } from '../text/base64.ts';
import { parseBooleans } from '../text/parse-booleans.ts';
import { exactNumbers, numbersAs, scanNumbers } from '../text/parse-numbers.ts';
import { parseIso, parseTimes } from '../text/parse-times.ts';
import { everyCell, keepRows, lostRows, mapText } from '../text/text-column.ts';
import type { SchemaField } from './types.ts';

const STRING_FORMATS: Record<string, (cell: string) => boolean> = {
  email: (cell) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+){1,126}$/.test(cell),
  uri: (cell) => /^[a-z][a-z\d+.-]*:\S*$/i.test(cell),
  uuid: (cell) => /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(cell),
  binary: (cell) => fromBase64(cell) !== undefined,
};

const CLOCK = '\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?';
const ZONE = '(Z|[-+]\\d\\d:?\\d\\d)?';
const DEFAULT_FORMATS: Record<string, RegExp> = {
  date: /^\d{4}-\d\d-\d\d$/,
  time: /* @__PURE__ */ new RegExp(`^${CLOCK}${ZONE}$`),
  datetime: /* @__PURE__ */ new RegExp(`^\\d{4}-\\d\\d-\\d\\d[T ]${CLOCK}${ZONE}$`),
};

/** An ISO 8601 duration, in which pandas puts the sign on the days. */
const DURATION = /^-?P(?!$)(\d+Y)?(\d+M)?(\d+W)?(-?\d+D)?(T(?!$)([\d.]+H)?([\d.]+M)?([\d.]+S)?)?$/;
const GEOJSON_TYPES = /^((Multi)?(Point|LineString|Polygon)|(Geometry|Feature)Collection|Feature)$/;

/** Text as the type and format of a field say, missing wherever a cell is not of them. */
export function castStandard(text: StringVector, field: SchemaField, budget: Budget): Vector {
  const { type = 'any', format = 'default' } = field;
  const matching = (test: (cell: string) => boolean) => keepRows(text, (row) => test(text.valueAt(row)));
  const json = (test: (value: unknown) => boolean) => matching((cell) => test(jsonOf(cell, budget)));
  switch (type) {
    case 'string':
      return format === 'default' ? text : matching(STRING_FORMATS[format]);
    case 'integer':
    case 'number':
      return castNumbers(text, field);
    case 'boolean':
      return parseBooleans(text, [
        field.trueValues ?? ['true', 'True', 'TRUE', '1'],
        field.falseValues ?? ['false', 'False', 'FALSE', '0'],
      ]);
    case 'date':
    case 'time':
    case 'datetime':
      return castTimes(text, type, format.replace(/^fmt:/, ''));
    case 'year':
      return castNumbers(
        matching((cell) => /^-?\d{1,4}$/.test(cell)),
        { name: field.name, type: 'integer' },
      );
    case 'yearmonth':
      return parseIso(
        matching((cell) => /^\d{4}-\d\d$/.test(cell)),
        new PeriodDtype('M'),
      );
    case 'duration':
      return castDurations(matching((cell) => DURATION.test(cell)));
    case 'object':
      return json(isPlainObject);
    case 'array':
      return json(Array.isArray);
    case 'geojson':
      return json(
        (value) =>
          isPlainObject(value) &&
          (format === 'topojson' ? value.type === 'Topology' : GEOJSON_TYPES.test(value.type as string)),
      );
    case 'geopoint':
      return castPoints(text, format, budget);
    case 'list':
      return castLists(text, field, budget);
    default:
      return text;
  }
}

/** The JSON value that a cell spells, or `undefined`. */
export function jsonOf(cell: string, budget: Budget): unknown {
  try {
    return parseJson(cell, budget);
  } catch (error) {
    if (error instanceof SpanframeError && error.code !== 'LIMIT') return undefined;
    throw error;
  }
}

function castNumbers(
  text: StringVector,
  { type, decimalChar = '.', groupChar = '', bareNumber = true }: SchemaField,
): Vector {
  const respell = (cell: string) => {
    const bare = bareNumber ? cell.trim() : (/[-+]?[.,]?\d(.*\d)?/s.exec(cell)?.[0] ?? cell);
    const plain = groupChar === '' ? bare : bare.replaceAll(groupChar, '');
    if (decimalChar !== '.' && plain.includes('.')) return undefined;
    return type === 'integer' && !/^[-+]?\d+$/.test(plain) ? undefined : plain.replace(decimalChar, '.');
  };
  let numbers = decimalChar === '.' && groupChar === '' ? scanNumbers(text) : undefined;
  const complete = (numbers?.validity?.count ?? text.length) === text.length - text.nullCount;
  if (!numbers || !complete || (type === 'integer' && !numbers.whole)) numbers = scanNumbers(mapText(text, respell));
  if (type === 'number') return numbersAs(numericDtype('float64'), numbers);
  return exactNumbers(numbers) ?? numbersAs(numericDtype('int64'), numbers);
}

function castTimes(text: StringVector, type: string, format: string): Vector {
  const target = type === 'date' ? dateDtype : type === 'time' ? 'time' : 'timestamp';
  if (format === 'any') return parseTimes(text, target, { seen: {} });
  if (format !== 'default') return parseIso(text, target, format);
  const cells = keepRows(text, (row) => DEFAULT_FORMATS[type].test(text.valueAt(row)));
  const zoned = (cell: string) => /(Z|:\d\d(\.\d+)?[-+][\d:]+)$/.test(cell);
  if (type === 'date' || everyCell(cells, (cell) => !zoned(cell))) return parseIso(cells, target);
  // No dtype holds a time of day with a zone, or timestamps of which only some have one.
  if (type === 'datetime' && everyCell(cells, zoned)) return parseIso(cells, target);
  const wall = parseIso(
    mapText(cells, (cell) => cell.replace(/Z$|(?<=:\d\d(\.\d+)?)[-+][\d:]+$/, '')),
    target,
  );
  return keepRows(cells, (row) => wall.isValid(row));
}

// Years and months have no fixed length, so a column that has them stays text.
function castDurations(text: StringVector): Vector {
  const calendar = /^-?P(0+Y)?(0+M)?/;
  if (!everyCell(text, (cell) => !/^\d+[YM]/.test(cell.replace(calendar, '')))) return text;
  return parseIso(
    mapText(text, (cell) => cell.replace(/(?<=P)(0+Y)?(0+M)?/, '').replace(/P$/, 'P0D')),
    'duration',
  );
}

function castPoints(text: StringVector, format: string, budget: Budget): Vector {
  const [lon, lat] = [new Float64Array(text.length), new Float64Array(text.length)];
  const rows = keepRows(text, (row) => {
    const cell = text.valueAt(row);
    const value = format === 'default' ? cell.split(',') : jsonOf(cell, budget);
    const pair =
      format === 'object' ? (isPlainObject(value) ? [value.lon, value.lat] : []) : Array.isArray(value) ? value : [];
    [lon[row], lat[row]] = pair.map((part) =>
      typeof part === 'number' || (typeof part === 'string' && part.trim()) ? Number(part) : Number.NaN,
    );
    return pair.length === 2 && Math.abs(lon[row]) <= 180 && Math.abs(lat[row]) <= 90;
  });
  return structOf(
    [
      ['lon', float64Vector(lon, rows.validity)],
      ['lat', float64Vector(lat, rows.validity)],
    ],
    rows,
  );
}

function castLists(
  text: StringVector,
  { name, delimiter = ',', itemType = 'string' }: SchemaField,
  budget: Budget,
): Vector {
  const offsets = new Int32Array(text.length + 1);
  const lists = text.toArray().map((cell, row) => {
    const native = cell?.startsWith('[') ? jsonOf(cell, budget) : undefined;
    const items = Array.isArray(native)
      ? native.map((item) => (item === null ? null : String(item)))
      : cell
        ? cell.split(delimiter)
        : [];
    offsets[row + 1] = offsets[row] + items.length;
    return items;
  });
  const cells = stringDtype.fromValues(lists.flat());
  const items = castStandard(cells, { name, type: itemType }, budget);
  const lost = new Set(lostRows(cells, items));
  return keepRows(
    new ListVector(offsets, items, text.validity),
    (row) => !lists[row].some((_, at) => lost.has(offsets[row] + at)),
  );
}

import { showValue, suggestion, ValueError } from '@spanframe/kernels';
import { ERA_DAYS } from '../calendar/civil.ts';
import { padded } from '../core/ascii.ts';

/** A change of a zone's offset. All three are in seconds. */
export interface Transition {
  /** The instant of the change. */
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** A zone's rules for about a year, and for two days on either side. */
interface Chunk {
  readonly offset: number;
  readonly transitions: readonly Transition[];
}

const CHUNK_SECONDS = 2 ** 25;
const MARGIN_SECONDS = 2 * 86_400;
/** No zone has changed its offset and changed it back in less than six days. */
const PROBE_SECONDS = 4 * 86_400;
/** The year 1800, before which every zone keeps its local mean time. */
const FIRST_SECOND = -160 * CHUNK_SECONDS;
/** The year 2500. By 2100 every zone follows a yearly rule, which repeats with the calendar. */
const LAST_SECOND = 500 * CHUNK_SECONDS;
const ERA_SECONDS = ERA_DAYS * 86_400;

/** The span of one entry of {@link SteadyOffsets}: about a day and a half. */
export const BUCKET_SECONDS: number = 2 ** 17;
/** The bucket of its first entry, counted from 1970. */
export const FIRST_BUCKET: number = FIRST_SECOND / BUCKET_SECONDS;

/** The stretches of time in which a zone's offset stays the same. Both lists fill up as years are loaded. */
export interface SteadyOffsets {
  /** For each bucket with no transition within two days of it, one more than its place in `offsets`; otherwise zero. */
  readonly codes: Uint8Array;
  readonly offsets: number[];
  /** How many years have been loaded. */
  loaded: number;
}

/** A time zone. Its rules come from `Intl`, a year at a time, and are kept as a table of transitions. */
export class Zone {
  /** `'UTC'`, an IANA name, or an offset such as `'+01:00'`. */
  readonly name: string;
  readonly #rule: number | Intl.DateTimeFormat;
  readonly #chunks: (Chunk | undefined)[] = new Array((LAST_SECOND - FIRST_SECOND) / CHUNK_SECONDS).fill(undefined);

  #steady: SteadyOffsets | undefined;

  /** A zone with a fixed offset in seconds, or with the offsets that a format prints. Use {@link toZone}. */
  constructor(name: string, rule: number | Intl.DateTimeFormat) {
    this.name = name;
    this.#rule = rule;
  }

  /** The table that columns look their offsets up in. */
  get steady(): SteadyOffsets {
    if (!this.#steady) {
      this.#steady = { codes: new Uint8Array((LAST_SECOND - FIRST_SECOND) / BUCKET_SECONDS), offsets: [], loaded: 0 };
      for (const place of this.#chunks.keys()) this.#markSteady(place);
    }
    return this.#steady;
  }

  /** The seconds east of UTC at an instant. */
  offsetAt(epochSeconds: number): number {
    const seconds = intoTable(epochSeconds);
    const { offset, transitions } = this.#chunk(seconds);
    for (let k = transitions.length - 1; k >= 0; k--) if (transitions[k].at <= seconds) return transitions[k].after;
    return offset;
  }

  /** The offset of a wall time, or else the transition that skips or repeats it. */
  resolveWall(wallSeconds: number): number | Transition {
    const seconds = intoTable(wallSeconds);
    const { offset, transitions } = this.#chunk(seconds);
    for (let k = transitions.length - 1; k >= 0; k--) {
      const { at, before, after } = transitions[k];
      if (seconds >= at + Math.max(before, after)) return after;
      if (seconds >= at + Math.min(before, after)) return { at: at + wallSeconds - seconds, before, after };
    }
    return offset;
  }

  /** The short name at an instant, such as `EST`; the offset where English has none. */
  abbreviation(epochSeconds: number): string {
    if (typeof this.#rule === 'number') return this.name === 'UTC' ? 'UTC' : `UTC${this.name}`;
    const names = ['en-US', 'en-GB', 'en-AU', 'en-IN'].map((locale) =>
      zoneName(zoneFormat(locale, this.name, 'short'), intoTable(epochSeconds)),
    );
    return names.find((name) => /^[A-Z]+$/.test(name)) ?? offsetText(this.offsetAt(epochSeconds));
  }

  #chunk(seconds: number): Chunk {
    const place = ((seconds - FIRST_SECOND) / CHUNK_SECONDS) | 0;
    return this.#chunks[place] ?? this.#load(place);
  }

  #load(place: number): Chunk {
    const rule = this.#rule;
    const start = FIRST_SECOND + place * CHUNK_SECONDS;
    this.#chunks[place] =
      typeof rule === 'number'
        ? { offset: rule, transitions: [] }
        : probe(rule, start - MARGIN_SECONDS, start + CHUNK_SECONDS + MARGIN_SECONDS);
    this.#markSteady(place);
    return this.#chunks[place];
  }

  #markSteady(place: number): void {
    const [chunk, table, perChunk] = [this.#chunks[place], this.#steady, CHUNK_SECONDS / BUCKET_SECONDS];
    if (!chunk || !table) return;
    table.loaded++;
    for (let bucket = place * perChunk; bucket < (place + 1) * perChunk; bucket++) {
      const middle = FIRST_SECOND + (bucket + 0.5) * BUCKET_SECONDS;
      if (chunk.transitions.some(({ at }) => Math.abs(at - middle) <= BUCKET_SECONDS / 2 + MARGIN_SECONDS)) continue;
      const offset = this.offsetAt(middle);
      table.codes[bucket] = table.offsets.indexOf(offset) + 1 || table.offsets.push(offset);
    }
  }
}

function intoTable(seconds: number): number {
  if (seconds < LAST_SECOND) return Math.max(seconds, FIRST_SECOND);
  return LAST_SECOND - ERA_SECONDS + ((seconds - LAST_SECOND) % ERA_SECONDS);
}

function probe(format: Intl.DateTimeFormat, start: number, end: number): Chunk {
  const offsetAt = (seconds: number) => parseOffset(zoneName(format, seconds)) ?? 0;
  const offset = offsetAt(start);
  const transitions: Transition[] = [];
  for (let [low, before] = [start, offset]; low < end; ) {
    let high = low + PROBE_SECONDS;
    if (offsetAt(high) !== before) {
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (offsetAt(middle) === before) low = middle;
        else high = middle;
      }
      transitions.push({ at: high, before, after: offsetAt(high) });
      before = offsetAt(high);
    }
    low = high;
  }
  return { offset, transitions };
}

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function zoneFormat(locale: string, timeZone: string, timeZoneName: 'short' | 'longOffset'): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone} ${timeZoneName}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, timeZoneName, weekday: 'narrow' });
  formats.set(key, format);
  return format;
}

function zoneName(format: Intl.DateTimeFormat, seconds: number): string {
  const text = format.format(seconds * 1000);
  return text.slice(text.lastIndexOf(' ') + 1);
}

/** The seconds in an offset such as `+01:00`, `-0530` or `UTC+1`; `undefined` for other text. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^(?:UTC|GMT)?([-+−])(\d\d?)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  if (!sign || Number(hours) > 23) return undefined;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return (sign === '+' ? size : -size) | 0;
}

/** An offset as `+01:00`, with seconds only if it has them. */
export function offsetText(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 ? [size % 60] : [])];
  return (seconds < 0 ? '-' : '+') + parts.map((part) => padded(part, 2)).join(':');
}

/** The name of the zone that always has this offset. */
export function fixedZoneName(seconds: number): string {
  return seconds === 0 ? 'UTC' : offsetText(seconds);
}

const zones = /* @__PURE__ */ new Map<string, Zone>();

/** The zone of a name such as `'UTC'`, `'Europe/Paris'` or `'+01:00'`. */
export function toZone(name: string): Zone {
  const zone = zones.get(name) ?? createZone(name);
  zones.set(name, zone);
  return zone;
}

function createZone(name: string): Zone {
  const offset = /^(utc|z)$/i.test(name) ? 0 : parseOffset(name);
  if (offset !== undefined) return new Zone(fixedZoneName(offset), offset);
  try {
    // Without a name, Intl would answer with the process's own zone.
    return new Zone(name, zoneFormat('en-US', String(name), 'longOffset'));
  } catch {
    const hint = suggestion(String(name), Intl.supportedValuesOf('timeZone'));
    throw new ValueError(`Unknown time zone ${showValue(name)}.${hint || " Use a name such as 'Europe/Paris'."}`);
  }
}

/** The zone of a name, or `null` for none. */
export function optionalZone(name: string | null | undefined): Zone | null {
  return name === null || name === undefined ? null : toZone(name);
}

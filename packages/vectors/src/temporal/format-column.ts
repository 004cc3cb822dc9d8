import {
  MAX_TIME_BYTES,
  Moment,
  periodFormatter,
  toWall,
  usualDecimals,
  writeAscii,
  writeClock,
  writeDate,
  writeDuration,
  writeIsoDuration,
  writeOffset,
  writeTimestamp,
} from '@spanframe/time';
import type { PeriodVector } from '../period/period-vector.ts';
import { StringVector } from '../string/string-vector.ts';
import { StringBuilder } from '../string/utf8.ts';
import type { TimestampVector } from '../timestamp/timestamp-vector.ts';
import { codecOf, forEachMoment } from './moments.ts';
import type { TemporalVector } from './temporal-vector.ts';

/** `'iso'` is ISO 8601, and `'printed'` is how a column prints. Both keep every digit and parse back. */
export type TimeStyle = 'iso' | 'printed';

/** Writes a present row as ASCII, in at most `MAX_TIME_BYTES`, and returns the place after it. */
export type RowWriter = (row: number, bytes: Uint8Array, at: number) => number;

type MomentWriter = (bytes: Uint8Array, at: number, moment: Moment) => number;

const [SPACE, T] = [32, 84];

/** Prepares to write the rows of a column of any kind of time. */
export function timeWriter(vector: TemporalVector, style: TimeStyle): RowWriter {
  const [codec, moment, write] = [codecOf(vector), new Moment(), momentWriter(vector, style)];
  return (row, bytes, at) => {
    codec.read(row, moment);
    return write(bytes, at, moment);
  };
}

/** A column of any kind of time as text. */
export function formatTimes(vector: TemporalVector, style: TimeStyle): StringVector {
  const write = timeWriter(vector, style);
  const builder = new StringBuilder(vector.length, 24 * vector.length);
  const bytes = new Uint8Array(MAX_TIME_BYTES);
  for (let row = 0; row < vector.length; row++) {
    if (vector.isValid(row)) builder.writeBytes(bytes, 0, write(row, bytes, 0));
    builder.endRow();
  }
  return new StringVector(builder.finish(), vector.validity);
}

/** The text that `format` gives for each present row. */
export function formatEach(vector: TemporalVector, format: (moment: Moment) => string): StringVector {
  const [codec, moment, builder] = [codecOf(vector), new Moment(), new StringBuilder(vector.length)];
  for (let row = 0; row < vector.length; row++) {
    codec.read(row, moment);
    if (vector.isValid(row)) builder.write(format(moment));
    builder.endRow();
  }
  return new StringVector(builder.finish(), vector.validity);
}

function momentWriter(vector: TemporalVector, style: TimeStyle): MomentWriter {
  switch (vector.dtype.tag) {
    case 'date':
      return (bytes, at, { days }) => writeDate(bytes, at, days);
    case 'time':
      return (bytes, at, { nanos }) => writeClock(bytes, at, nanos, usualDecimals(nanos));
    case 'period': {
      const format = periodFormatter((vector as PeriodVector).dtype.frequency);
      return (bytes, at, moment) => writeAscii(bytes, at, format(moment));
    }
    case 'duration': {
      const withClock = style === 'printed' && sharedDecimals(vector) >= 0;
      return style === 'iso' ? writeIsoDuration : (bytes, at, moment) => writeDuration(bytes, at, moment, withClock);
    }
    case 'timestamp':
      return timestampWriter(vector as TimestampVector, style);
  }
}

function timestampWriter(vector: TimestampVector, style: TimeStyle): MomentWriter {
  const { zone } = vector.dtype;
  const separator = style === 'iso' ? T : SPACE;
  if (zone?.name === 'UTC' && style === 'iso') {
    return (bytes, at, moment) => writeAscii(bytes, writeTimestamp(bytes, at, moment, T), 'Z');
  }
  if (zone) {
    return (bytes, at, moment) => {
      const offset = zone.offsetAt(moment.seconds);
      return writeOffset(bytes, writeTimestamp(bytes, at, toWall(moment, zone), separator), offset);
    };
  }
  const decimals = style === 'iso' ? undefined : sharedDecimals(vector);
  if (decimals === -1) return (bytes, at, { days }) => writeDate(bytes, at, days);
  return (bytes, at, moment) => writeTimestamp(bytes, at, moment, separator, decimals);
}

/** The decimals that every row fits in, or -1 if all are whole days. */
function sharedDecimals(vector: TemporalVector): number {
  let decimals = -1;
  forEachMoment(vector, ({ nanos }) => {
    if (nanos === 0 || decimals === 9) return;
    const fraction = (nanos - Math.floor(nanos / 1e9) * 1e9) | 0;
    decimals = Math.max(decimals, fraction === 0 ? 0 : fraction % 1_000_000 === 0 ? 3 : fraction % 1000 === 0 ? 6 : 9);
  });
  return decimals;
}

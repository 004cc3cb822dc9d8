import type { DataFrame, Series } from '@spanframe/frame';
import { checkOptions, utf8 } from '@spanframe/kernels';
import { within } from '../input/context.ts';
import { levelKeys, outputColumns, writesIndex } from '../output/text-columns.ts';
import { toFrame } from '../output/to-frame.ts';
import { joinText } from '../text/byte-writer.ts';
import { jsonStyle, recordParts } from './json-cells.ts';

/** The options of {@link writeJson}. */
export interface WriteJsonOptions {
  /** Writes JSON Lines, a record on each line, in place of an array. */
  lines?: boolean;
  /** Whether to write the index. By default it is written unless it only numbers the rows. */
  index?: boolean;
}

/** The names of {@link WriteJsonOptions}. */
const WRITE_JSON_OPTIONS: readonly (keyof WriteJsonOptions)[] = ['lines', 'index'];

/** Writes the rows as JSON records. Values are exact, but dtypes are not recorded: `writeTableJson` does that. */
export function writeJson(data: DataFrame | Series, options?: WriteJsonOptions): string {
  const checked = checkOptions('writeJson', options, WRITE_JSON_OPTIONS);
  return within('writeJson', () => joinText(jsonParts(toFrame(data), checked)));
}

/** The output of {@link writeJson} in parts. Each is valid until the next is asked for. */
export function* jsonParts(frame: DataFrame, { lines, index }: WriteJsonOptions): Generator<Uint8Array> {
  const columns = outputColumns(frame, writesIndex(frame, index) ? levelKeys(frame) : []);
  if (!lines) yield utf8('[');
  yield* recordParts(columns, frame.length, jsonStyle(['Infinity', '-Infinity', 'NaN']), lines ? '\n' : ',');
  if (!lines || frame.length > 0) yield utf8(lines ? '\n' : ']');
}

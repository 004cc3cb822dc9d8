import { allocateToFill, dataViewOf, ParseError, positionsWithin, UnsupportedError } from '@spanframe/kernels';
import { concatVectors, type Vector } from '@spanframe/vectors';
import type { ColumnMetaData, PageHeader, RowGroup } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import type { Budget } from '../input/limits.ts';
import { decompressPage } from './codecs.ts';
import { decodeRuns, decodeValues } from './decode-values.ts';
import type { SchemaNode } from './schema-tree.ts';
import { checkThrift, guarded } from './thrift.ts';

/** All the pages of one leaf column. */
export interface Leaf {
  /** The dictionaries and the plain values of every page, in their physical type. */
  readonly values: Vector;
  /** For each present entry, its place in `values`. */
  readonly places: Int32Array;
  /** Whether some page has a dictionary, without which `places` only count up. */
  readonly encoded: boolean;
  /** The levels of each entry; empty where the field has none, or is flat and has no missing value. */
  readonly definitions: Int32Array;
  readonly repetitions: Int32Array;
  readonly entries: number;
}

/** The memory that an entry takes once it is decoded, however little it takes in the file. */
const ENTRY_BYTES = 8;

/** Decodes one leaf column through all the row groups. */
export async function readLeaf(
  file: Uint8Array,
  groups: readonly RowGroup[],
  node: SchemaNode,
  budget: Budget,
): Promise<Leaf> {
  const chunks = groups.map((group) => chunkOf(group, node));
  const entries = chunks.reduce((sum, chunk) => sum + Number(chunk.num_values), 0);
  budget.spend('maxDecompressedBytes', ENTRY_BYTES * entries, 'the decoded size');
  const reader = new LeafReader(node, entries, budget);
  for (const chunk of chunks) await reader.readChunk(file, chunk);
  return reader.finish();
}

function chunkOf(group: RowGroup, { element, firstLeaf, repetition }: SchemaNode): ColumnMetaData {
  const { meta_data: chunk, file_path: elsewhere } = group.columns[firstLeaf] ?? {};
  if (elsewhere) throw new UnsupportedError('its data is in another file.');
  const counts =
    typeof chunk?.num_values === 'bigint' &&
    chunk.num_values >= 0 &&
    (repetition > 0 || chunk.num_values === group.num_rows);
  if (chunk && counts && chunk.type === element.type) return chunk;
  throw new ParseError('a row group does not agree with the schema. The file is damaged or encrypted.');
}

class LeafReader {
  readonly #node: SchemaNode;
  readonly #budget: Budget;
  readonly #parts: Vector[] = [];
  readonly #places: Int32Array;
  /** `null` for a flat column until a value is missing. */
  #definitions: Int32Array | null;
  readonly #repetitions: Int32Array;
  #dictionary: { start: number; size: number } | undefined;
  #encoded = false;
  #entries = 0;
  #present = 0;
  #stored = 0;

  constructor(node: SchemaNode, entries: number, budget: Budget) {
    this.#node = node;
    this.#budget = budget;
    this.#places = allocateToFill(Int32Array, entries);
    this.#definitions = node.repetition > 0 ? new Int32Array(entries) : null;
    this.#repetitions = new Int32Array(node.repetition > 0 ? entries : 0);
  }

  async readChunk(file: Uint8Array, chunk: ColumnMetaData): Promise<void> {
    const end = this.#entries + Number(chunk.num_values);
    let at = Math.min(Number(chunk.dictionary_page_offset) || Infinity, Number(chunk.data_page_offset) || Infinity);
    this.#dictionary = undefined;
    while (this.#entries < end) {
      const place = `the page at byte ${at}`;
      if (!(at > 0 && at < file.length)) throw new ParseError(`${place} lies outside the file.`);
      const reader = { view: dataViewOf(file), offset: at };
      const header = guarded(place, () => {
        checkThrift(file.subarray(at));
        return parquetHeader(reader);
      });
      at = reader.offset + header.compressed_page_size;
      if (!Number.isInteger(at) || at < reader.offset || at > file.length)
        throw new ParseError(`${place} runs past the end of the file.`);
      const {
        definition_levels_byte_length: a = 0,
        repetition_levels_byte_length: b = 0,
        is_compressed = true,
      } = header.data_page_header_v2 ?? {};
      // A page of version 2 leaves its levels uncompressed.
      const levelBytes = Number(a) + Number(b);
      const [levels, packed] = [
        file.subarray(reader.offset, reader.offset + levelBytes),
        file.subarray(reader.offset + levelBytes, at),
      ];
      const body = await decompressPage(
        is_compressed ? chunk.codec : 'UNCOMPRESSED',
        packed,
        Number(header.uncompressed_page_size) - levelBytes,
        this.#budget,
      );
      guarded(place, () => this.#readPage(header, levels, body, end));
    }
  }

  finish(): Leaf {
    const none = decodeValues(new Uint8Array(0), 'PLAIN', this.#node.element, 0, this.#budget);
    return {
      values: concatVectors('read', this.#parts.length > 0 ? this.#parts : [none]),
      places: this.#places.subarray(0, this.#present),
      encoded: this.#encoded,
      definitions: this.#definitions ?? new Int32Array(0),
      repetitions: this.#repetitions,
      entries: this.#entries,
    };
  }

  #readPage(header: PageHeader, levels: Uint8Array, page: Uint8Array, end: number): void {
    const { dictionary_page_header: dictionary, data_page_header: v1, data_page_header_v2: v2 } = header;
    const { num_values: count = 0, encoding = 'PLAIN' } = dictionary ?? v1 ?? v2 ?? {};
    if (!Number.isInteger(count) || count < 0 || (dictionary ? count > 8 * page.length : this.#entries + count > end)) {
      throw new RangeError(`it declares ${count} values`);
    }
    if (dictionary) {
      this.#dictionary = { start: this.#store(page, 'PLAIN', count), size: count };
      this.#encoded = true;
      return;
    }
    let body = page;
    const runsOf = (given: Uint8Array | undefined) => {
      const size = given ? 0 : 4 + dataViewOf(body).getUint32(0, true);
      const runs = given ?? body.subarray(4, size);
      body = body.subarray(size);
      return runs;
    };
    const { repetition, definition } = this.#node;
    if (repetition > 0 && count > 0) this.#readLevels(runsOf(v2 && levels), this.#repetitions, count, repetition);
    const present =
      definition > 0 && count > 0
        ? this.#readDefinitions(runsOf(v2 && levels.subarray(v2.repetition_levels_byte_length)), count)
        : count;
    this.#readValues(body, encoding, this.#places.subarray(this.#present, this.#present + present));
    this.#entries += count;
    this.#present += present;
  }

  /** Returns how many of the entries are present. */
  #readDefinitions(runs: Uint8Array, count: number): number {
    const max = this.#node.definition;
    if (this.#definitions === null && isOneRun(runs, count, max)) return count;
    this.#definitions ??= new Int32Array(this.#places.length).fill(max, 0, this.#entries);
    return this.#readLevels(runs, this.#definitions, count, max);
  }

  /** Reads the next `count` of `all` the levels, and returns how many are `max`. */
  #readLevels(runs: Uint8Array, all: Int32Array, count: number, max: number): number {
    const target = all.subarray(this.#entries, this.#entries + count);
    decodeRuns(runs, 32 - Math.clz32(max), target);
    return countHighest(target, max);
  }

  #readValues(body: Uint8Array, encoding: string, places: Int32Array): void {
    if (places.length === 0) return;
    if (!encoding.endsWith('_DICTIONARY')) {
      const start = this.#store(body, encoding, places.length);
      for (let k = 0; k < places.length; k++) places[k] = start + k;
      return;
    }
    const { start = 0, size = 0 } = this.#dictionary ?? {};
    decodeRuns(body.subarray(1), body[0], places);
    if (!positionsWithin(places, 0, size - 1)) throw new RangeError('an index lies outside the dictionary');
    if (start > 0) for (let k = 0; k < places.length; k++) places[k] += start;
  }

  #store(bytes: Uint8Array, encoding: string, count: number): number {
    this.#parts.push(decodeValues(bytes, encoding, this.#node.element, count, this.#budget));
    this.#stored += count;
    return this.#stored - count;
  }
}

function isOneRun(runs: Uint8Array, count: number, level: number): boolean {
  const end = runs.subarray(0, 5).findIndex((byte) => byte < 0x80) + 1;
  const header = runs.subarray(0, end).reduceRight((value, byte) => value * 128 + (byte & 0x7f), 0);
  return header === 2 * count && runs[end] === level;
}

function countHighest(levels: Int32Array, max: number): number {
  let count = 0;
  for (let k = 0; k < levels.length; k++) {
    if (levels[k] > max) throw new RangeError('a level is deeper than the schema');
    if (levels[k] === max) count++;
  }
  return count;
}

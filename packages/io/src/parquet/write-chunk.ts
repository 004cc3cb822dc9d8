import { dataViewOf, viewAs } from '@spanframe/kernels';
import { BooleanVector, NumericVector, type StringVector, type Vector } from '@spanframe/vectors';
import type { ColumnChunk, CompressionCodec, Encoding, PageHeader } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import type { LeafColumn } from './shred.ts';

const PAGE_ENTRIES = 2 ** 16;
/** The library packs indices of at most 24 bits. */
const MAX_DICTIONARY = 2 ** 24;

const bitWidth = (max: number) => 32 - Math.clz32(max);

/** Writes the pages of one leaf column, and returns their description for the footer. */
export function writeChunk(file: ByteWriter, leaf: LeafColumn, codec: CompressionCodec): ColumnChunk {
  const start = file.offset;
  let saved = 0;
  const addPage = (
    header: Pick<PageHeader, 'type' | 'data_page_header' | 'dictionary_page_header'>,
    body: Uint8Array,
  ) => {
    const packed = codec === 'SNAPPY' ? snappyCompress(body) : body;
    writePageHeader(file, { ...header, uncompressed_page_size: body.length, compressed_page_size: packed.length });
    file.appendBytes(packed);
    saved += body.length - packed.length;
  };

  const { dictionary, places } = dictionaryOf(leaf);
  const encoding: Encoding = dictionary ? 'RLE_DICTIONARY' : 'PLAIN';
  if (dictionary) {
    addPage(
      { type: 'DICTIONARY_PAGE', dictionary_page_header: { num_values: dictionary.length, encoding: 'PLAIN' } },
      plainBytes(dictionary, leaf),
    );
  }
  const dataStart = file.offset;
  for (let from = 0, to = 0; from < places.length; from = to) {
    to = Math.min(from + PAGE_ENTRIES, places.length);
    while (to < places.length && leaf.repetitions[to] > 0) to++;
    const page = new ByteWriter();
    writeLevels(page, leaf.repetitions.subarray(from, to), leaf.maxRepetition);
    writeLevels(page, leaf.definitions.subarray(from, to), leaf.maxDefinition);
    const present = presentOf(places.subarray(from, to));
    if (dictionary) {
      const width = Math.max(1, bitWidth(dictionary.length - 1));
      page.appendUint8(width);
      writeRleBitPackedHybrid(page, present, width);
    } else page.appendBytes(plainBytes(leaf.values.gather(present), leaf));
    const header = {
      num_values: to - from,
      encoding,
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    } as const;
    addPage({ type: 'DATA_PAGE', data_page_header: header }, page.getBytes());
  }

  return {
    file_offset: BigInt(start),
    meta_data: {
      type: leaf.element.type as 'INT32',
      encodings: [...new Set<Encoding>(['PLAIN', 'RLE', encoding])],
      path_in_schema: [...leaf.path],
      codec,
      num_values: BigInt(places.length),
      total_uncompressed_size: BigInt(file.offset - start + saved),
      total_compressed_size: BigInt(file.offset - start),
      data_page_offset: BigInt(dataStart),
      dictionary_page_offset: dictionary && BigInt(start),
    },
  };
}

/** Categories are a dictionary as they stand, and other values get one if they repeat enough. */
function dictionaryOf({ values, places, categorical, element }: LeafColumn): {
  dictionary?: Vector;
  places: Int32Array;
} {
  if (categorical)
    return { dictionary: values.length > 0 && values.length <= MAX_DICTIONARY ? values : undefined, places };
  // Grouping takes -0 for 0, so floats are left as they are.
  if (element.type === 'BOOLEAN' || element.type === 'FLOAT' || element.type === 'DOUBLE') return { places };
  const [codes, dictionary] = values.factorize();
  if (dictionary.length === 0 || dictionary.length > Math.min(values.length / 4, MAX_DICTIONARY)) return { places };
  return { dictionary, places: places.map((place) => (place < 0 ? -1 : codes[place])) };
}

function presentOf(places: Int32Array): Int32Array {
  return places.includes(-1) ? places.filter((place) => place >= 0) : places;
}

function writeLevels(page: ByteWriter, levels: Uint8Array, max: number): void {
  if (max === 0) return;
  const runs = new ByteWriter();
  page.appendUint32(writeRleBitPackedHybrid(runs, levels, bitWidth(max)));
  page.appendBytes(runs.getBytes());
}

function plainBytes(values: Vector, { element }: LeafColumn): Uint8Array {
  if (values instanceof NumericVector) return viewAs(Uint8Array, values.data);
  if (values instanceof BooleanVector)
    return viewAs(Uint8Array, values.bits.words).subarray(0, Math.ceil(values.length / 8));
  const { offsets, bytes } = (values as StringVector).data;
  const used = bytes.subarray(offsets[0], offsets[values.length]);
  if (element.type !== 'BYTE_ARRAY') return used;
  const plain = new Uint8Array(4 * values.length + used.length);
  const view = dataViewOf(plain);
  for (let row = 0, to = 0; row < values.length; row++) {
    view.setUint32(to, offsets[row + 1] - offsets[row], true);
    to += 4;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) plain[to++] = bytes[at];
  }
  return plain;
}

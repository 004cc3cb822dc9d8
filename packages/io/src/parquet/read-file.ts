import { type DataFrame, frameFromColumns, readOwnMetadata, readPandasMetadata } from '@spanframe/frame';
import { dataViewOf, MAX_ROWS, ParseError, showValue, UnsupportedError } from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';
import type { FileMetaData } from 'hyparquet';
import { parquetMetadata } from 'hyparquet/src/metadata.js';
import { hasMark } from '../input/bytes.ts';
import { within, withinAsync } from '../input/context.ts';
import type { Budget } from '../input/limits.ts';
import { placeOfColumn } from '../input/read-options.ts';
import { MessageKind, messageAt } from '../ipc/message.ts';
import { readSchema, type TableFields } from '../ipc/schema.ts';
import { sampleOfText } from '../table-schema/field-reader.ts';
import { fromBase64 } from '../text/base64.ts';
import { assemble } from './assemble.ts';
import { ARROW_SCHEMA_KEY, CATEGORIES_KEY } from './metadata-keys.ts';
import { type Leaf, readLeaf } from './read-leaf.ts';
import { leavesOf, schemaTree } from './schema-tree.ts';
import { checkThrift, guarded } from './thrift.ts';

/** The frame of a Parquet file. Given `wanted`, only those columns and the index are decoded. */
export async function decodeParquet(
  file: Uint8Array,
  wanted: readonly string[] | undefined,
  budget: Budget,
): Promise<DataFrame> {
  const { schema, row_groups: groups, num_rows: rows, key_value_metadata: pairs = [] } = readFooter(file);
  const length = Number(rows);
  if (
    !(length >= 0 && length <= MAX_ROWS) ||
    groups.reduce((sum, group) => sum + Number(group.num_rows), 0) !== length
  ) {
    throw new ParseError(`the footer is damaged: its row groups do not add up to its ${length} rows.`);
  }
  const stored = new Map(pairs.map(({ key, value = '' }) => [key, value]));
  const arrow = within('the Arrow schema', () => arrowSchema(stored.get(ARROW_SCHEMA_KEY), budget));
  const metadata = new Map([...(arrow?.metadata ?? []), ...stored]);
  readOwnMetadata(metadata);

  const nodes = schemaTree(schema, budget);
  const all = nodes.map(({ element }) => element.name);
  const kept = Array.isArray(wanted)
    ? [...wanted.map((name) => all[placeOfColumn(all, name)]), ...readPandasMetadata(metadata).levels]
    : undefined;
  const [names, vectors]: [string[], Vector[]] = [[], []];
  for (const [at, node] of nodes.entries()) {
    const name = all[at];
    if (kept && !kept.includes(name)) continue;
    await withinAsync(`column ${showValue(name)}`, async () => {
      const leaves = new Map<number, Leaf>();
      for (const leaf of leavesOf(node)) leaves.set(leaf.firstLeaf, await readLeaf(file, groups, leaf, budget));
      const vector = assemble(node, leaves, arrow?.fields[at]?.name === name ? arrow.fields[at] : undefined);
      if (vector.length !== length) throw new ParseError(`it has ${vector.length} rows, but the file has ${length}.`);
      const categories = stored.get(CATEGORIES_KEY + name);
      names.push(name);
      vectors.push(categories ? vector.decoded().astype(sampleOfText(categories, budget).dtype) : vector);
    });
  }
  return frameFromColumns({ names, vectors, metadata, length });
}

function readFooter(file: Uint8Array): FileMetaData {
  const end = file.length - 8;
  if (hasMark(file, end + 4, 'PARE')) throw new UnsupportedError('encrypted Parquet is not supported.');
  if (!hasMark(file, 0, 'PAR1')) throw new ParseError('this is not a Parquet file: it does not start with PAR1.');
  if (end < 4 || !hasMark(file, end + 4, 'PAR1'))
    throw new ParseError(`the file is cut short: its ${file.length} bytes do not end with a footer.`);
  return guarded(`the footer before byte ${end}`, () => {
    const size = dataViewOf(file).getUint32(end, true);
    if (size > end - 4) throw new RangeError('it is longer than the file');
    checkThrift(file.subarray(end - size, end));
    return parquetMetadata(file, { geoparquet: false });
  });
}

function arrowSchema(text: string | undefined, budget: Budget): TableFields | undefined {
  if (text === undefined) return undefined;
  const [message] = messageAt(fromBase64(text) ?? new Uint8Array(0), 0);
  if (message?.kind !== MessageKind.schema) throw new ParseError('it is damaged.');
  try {
    return readSchema(message.header, budget);
  } catch (error) {
    // Parquet's own types still hold the values of an Arrow type that is not supported.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

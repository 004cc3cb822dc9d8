import { SpanframeError } from '@spanframe/kernels';
import { type Content, hasMark, toBytes } from '../input/bytes.ts';
import { FILE_MAGIC } from '../ipc/message.ts';
import { Transcoder } from '../text/encoding.ts';

/** The formats that Spanframe reads and writes. `ipc` is the Arrow file format, also called Feather. */
export const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'table-json', 'ipc', 'ipc-stream', 'parquet'] as const;

/** One of {@link FORMATS}. */
export type Format = (typeof FORMATS)[number];

/** How much of the start of a file {@link detectFormat} looks at. */
export const DETECTION_BYTES = 4096;

const EXTENSIONS: Record<Format, readonly string[]> = {
  csv: ['csv', 'txt'],
  tsv: ['tsv', 'tab'],
  json: [],
  jsonl: ['jsonl', 'ndjson'],
  'table-json': ['json'],
  ipc: ['arrow', 'feather', 'ipc'],
  'ipc-stream': ['arrows'],
  parquet: ['parquet', 'pq'],
};

/** The format that the extension of a path stands for. `.json` stands for Table Schema JSON, which loses nothing. */
export function formatOfPath(path: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  return FORMATS.find((format) => EXTENSIONS[format].includes(extension));
}

/** The format that the start of a file is in. Text that is not JSON is taken for CSV. */
export function detectFormat(content: Content): Format {
  if (typeof content === 'string') return textFormat(content.slice(0, DETECTION_BYTES));
  const bytes = toBytes(content).subarray(0, DETECTION_BYTES);
  if (hasMark(bytes, 0, `${FILE_MAGIC}\0`) || hasMark(bytes, 0, 'FEA1\0')) return 'ipc';
  if (hasMark(bytes, 0, '\xff\xff\xff\xff')) return 'ipc-stream';
  if (hasMark(bytes, 0, 'PAR1\x15')) return 'parquet';
  try {
    return textFormat(new TextDecoder().decode(new Transcoder().push(bytes, false)));
  } catch (error) {
    // The reader will say what is wrong with the text.
    if (error instanceof SpanframeError) return textFormat(new TextDecoder().decode(bytes));
    throw error;
  }
}

function textFormat(start: string): Format {
  if (/^\s*\[\s*([{\]]|$)/.test(start)) return 'json';
  if (!/^\s*\{\s*["}]/.test(start)) return 'csv';
  const severalRecords = /^\s*\{.*\}[ \t]*[\r\n]+\s*\{/.test(start);
  return !severalRecords && /^\s*\{\s*"data"\s*:\s*\[|"schema"\s*:\s*\{/.test(start) ? 'table-json' : 'jsonl';
}

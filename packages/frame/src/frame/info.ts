import { int64Vector, type Vector } from '@spanframe/vectors';
import type { Data } from 'apache-arrow';
import { RangeIndex } from '../index/range-index.ts';
import { nameCells, padColumn } from '../print/cells.ts';
import { Series } from '../series/series.ts';
import type { DataFrame } from './data-frame.ts';

const UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];

/** The bytes of Arrow memory behind each column, and behind the index if `withIndex` says so. */
export function memoryUsage({ index, columns, vectors }: DataFrame, withIndex: boolean): Series<'int64'> {
  const sizes = vectors.map(vectorBytes);
  if (withIndex) sizes.unshift(index instanceof RangeIndex ? 0 : vectorBytes(index.values));
  return new Series(int64Vector(Float64Array.from(sizes)), { index: withIndex ? ['Index', ...columns] : columns });
}

/** The index, each column's dtype and number of present values, and the memory used. */
export function frameInfo(frame: DataFrame): string {
  const { index, columns, vectors, length } = frame;
  const ends = length > 0 ? index.pick(Int32Array.of(0, length - 1)).values.toText() : [];
  const table = [
    ['#', ...columns.map((_, place) => String(place))],
    ['Column', ...nameCells(columns)],
    ['Non-Null Count', ...vectors.map(({ nullCount }) => `${length - nullCount} non-null`)],
    ['Dtype', ...vectors.map(({ dtype }) => dtype.name)],
  ].map((cells) => padColumn(cells, 'left'));
  return [
    `${index.constructor.name}: ${length} entries${length > 0 ? `, ${ends[0]} to ${ends[1]}` : ''}`,
    `Data columns (total ${columns.length} columns):`,
    ...table[0].map((_, line) => ` ${table.map((cells) => cells[line]).join('  ')}`.trimEnd()),
    `memory usage: ${formatBytes(memoryUsage(frame, true).sum() ?? 0)}`,
  ].join('\n');
}

function vectorBytes(vector: Vector): number {
  return dataBytes(vector.toArrowData());
}

function dataBytes({ nullBitmap, valueOffsets, values, children, dictionary }: Data): number {
  const own = [nullBitmap, valueOffsets, values].reduce((total, buffer) => total + (buffer?.byteLength ?? 0), 0);
  return [...children, ...(dictionary?.data ?? [])].reduce((total, data) => total + dataBytes(data), own);
}

function formatBytes(bytes: number): string {
  const power = Math.max(0, Math.floor(Math.log2(bytes) / 10));
  return `${power === 0 ? bytes : (bytes / 1024 ** power).toFixed(1)} ${UNITS[power]}`;
}

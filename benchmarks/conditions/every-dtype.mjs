import * as sf from '../../packages/spanframe/dist/index.js';
import { WORKLOADS } from '../run-engine.mjs';
import { takeTurns } from '../take-turns.mjs';
import { geometricMean } from '../timing.mjs';

const NUMBERS = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64', 'float32', 'float64'];

/** Passes every dtype through the functions that the workloads use, so that any loop that can turn polymorphic has. */
export function exercise() {
  const counts = new sf.Series(Array.from({ length: 20_000 }, (_, row) => (row % 11 === 0 ? null : (row * 7) % 50)));
  const columns = [
    ...[...NUMBERS, 'string', 'category'].map((dtype) => counts.astype(dtype)),
    ...['s', 'ns'].flatMap((unit) => [sf.toTimedelta(counts, { unit }), sf.toDatetime(counts, { unit })]),
    counts.gt(9),
    sf.toDatetime(counts, { unit: 'D' }).dt.toPeriod('D'),
    sf.toDatetime(counts, { unit: 'D' }).dt.date,
    new sf.Series(sf.cut(counts, 5).values.decoded()),
  ];
  const steps = [
    (s) => s.add(s),
    (s) => s.gt(s),
    (s) => s.sum(),
    (s) => s.loc(counts.gt(9)).take([5, 1]),
    (s) => s.sortValues().valueCounts(),
    (s) => s.rolling(5).mean(),
    (s) => sf.qcut(s, 3, { duplicates: 'drop' }),
    (s) => sf.IntervalIndex.fromBreaks(s.dropna().unique().sortValues()).getIndexer(s),
    ...['sum', 'mean', 'median', 'std', 'min'].map((name) => (s) => s.groupby(s).agg(name)),
    (s) => s.toFrame('key').merge(s.dropDuplicates().toFrame('key'), { on: 'key' }),
    (s) => sf.readCsv(sf.writeCsv(s.toFrame('key'))),
    (s) => sf.readTableJson(sf.writeTableJson(s.toFrame('key'))),
    (s) => sf.readIpc(sf.writeIpc(s.toFrame('key'), { compression: 'lz4' })),
  ];
  for (const column of columns) {
    for (const step of steps) {
      try {
        step(column);
      } catch (error) {
        // Not every step is defined for every dtype.
        if (!(error instanceof sf.DtypeError)) throw error;
      }
    }
  }
}

export async function measure() {
  const conditions = [{}, { AFTER_EVERY_DTYPE: '1' }].map((env) => ({ rows: 1_000_000, env }));
  const times = await takeTurns(conditions, WORKLOADS, 21);
  const ratios = [...times].map(([name, [fresh, after]]) => [name, after / fresh]).sort((a, b) => b[1] - a[1]);
  console.log(
    `Time after every dtype has been used, over that in a fresh process: ${geometricMean(ratios.map(([, ratio]) => ratio)).toFixed(2)}`,
  );
  console.log(
    `The worst: ${ratios
      .slice(0, 6)
      .map(([name, ratio]) => `${name} ${ratio.toFixed(2)}`)
      .join(', ')}`,
  );
}

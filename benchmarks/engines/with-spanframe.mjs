import { readFileSync } from 'node:fs';
import * as sf from '../../packages/spanframe/dist/index.js';

const ZONE = 'America/New_York';

export function numbers(result, column) {
  if (result instanceof sf.Timedelta) return [result.asUnit('us').ticks];
  if (typeof result === 'number' || result instanceof Int32Array) return typeof result === 'number' ? [result] : result;
  const { values } = column && result instanceof sf.DataFrame ? result.col(column) : result;
  if (sf.isCategoricalDtype(values)) return [...values.codes];
  const timed = sf.isTimedeltaDtype(values) || sf.isDatetimeDtype(values);
  return (timed ? values.asUnit('us').astype('int64') : values).toArray({ bigint: true });
}

export function prepare(folder) {
  const read = (file) => readFileSync(`${folder}/${file}`);
  const load = (name) => sf.readIpc(read(`${name}.arrow`));
  const columns = (frame) => Object.fromEntries(frame.columns.map((name) => [name, frame.col(name)]));
  const [k, t] = [columns(load('kernels')), columns(load('times'))];
  const [g, points, disjoint, spans, first, second] = ['groupby', 'points', 'disjoint', 'spans', 'first', 'second'].map(
    load,
  );
  const [facts, small, medium, big] = ['facts', 'small', 'medium', 'big'].map(load);
  const [x, zoned, fifth] = [points.col('x'), t.utc.dt.tzConvert(ZONE), g.head(g.length / 5)];
  const positions = Int32Array.from(k.position);
  const edges = Array.from({ length: 101 }, (_, step) => (step * x.length) / 100);
  const by = (...keys) => g.groupby(keys, { sort: false, asIndex: false });
  // A vector remembers what was worked out about it, such as its order, so a run that could profit gets a new one.
  const fresh = (column) => new sf.Series(sf.fromArrow(column.values.toArrow()));
  const series = () => new sf.Series(t.value.values, { index: fresh(t.wall).values });
  // A component of a duration is computed when its data is first read.
  const built = (column) => column.values.data && column;
  const span = { start: 'start', end: 'stop', closed: 'right' };

  return {
    'kleene and': () => k.p.and(k.q),
    'filter int64': () => k.whole.loc(k.p),
    'duration add': () => k.d.add(k.e),
    'duration floor': () => k.d.dt.floor('15min'),
    'duration compare': () => k.d.gt(k.e),
    'duration sum': () => k.d.sum(),
    'duration hours': () => built(k.d.dt.components.col('hours')),
    'float sum': () => k.real.sum(),
    take: () => k.whole.take(positions),
    'parse durations': () => sf.toTimedelta(t.duration_text),
    'parse timestamps': () => sf.toDatetime(t.timestamp_text),
    'tz convert, hour': () => t.utc.dt.tzConvert(ZONE).dt.hour,
    'tz localize': () => t.wall.dt.tzLocalize(ZONE, { ambiguous: 'NaT', nonexistent: 'NaT' }),
    'floor to zoned day': () => zoned.dt.floor('D'),
    'resample 1h mean': () => series().resample('1h').mean(),
    'rolling 100 mean': () => t.value.rolling(100).mean(),
    'rolling 5min sum': () => series().rolling('5min').sum(),
    'get indexer': () => sf.IntervalIndex.fromArrays(disjoint.col('start'), disjoint.col('stop')).getIndexer(x),
    'cut 100': () => sf.cut(x, edges),
    'qcut 10': () => sf.qcut(x, 10),
    'point join': () => points.joinIntervals(spans, { leftOn: 'x', rightOn: span }),
    'overlap join': () => first.joinIntervals(second, { leftOn: span, rightOn: span, suffixes: ['', '_right'] }),
    'groupby q1': () => by('id1').agg({ v1: 'sum' }),
    'groupby q2': () => by('id1', 'id2').agg({ v1: 'sum' }),
    'groupby q3': () => by('id3').agg({ v1: 'sum', v3: 'mean' }),
    'groupby q4': () => by('id4').agg({ v1: 'mean', v2: 'mean', v3: 'mean' }),
    'groupby q5': () => by('id6').agg({ v1: 'sum', v2: 'sum', v3: 'sum' }),
    'groupby q6': () => by('id4', 'id5').agg({ median: ['v3', 'median'], sd: ['v3', 'std'] }),
    'groupby q7': () =>
      by('id3')
        .agg({ v1: 'max', v2: 'min' })
        .assign({ range: (r) => r.col('v1').sub(r.col('v2')) }),
    'groupby q10': () => by('id1', 'id2', 'id3', 'id4', 'id5', 'id6').agg({ v3: 'sum', v1: 'size' }),
    'join q1': () => facts.merge(small, { on: 'id1' }),
    'join q2': () => facts.merge(medium, { on: 'id2' }),
    'join q3': () => facts.merge(medium, { on: 'id2', how: 'left' }),
    'join q4': () => facts.merge(medium, { on: 'id5' }),
    'join q5': () => facts.merge(big, { on: 'id3' }),
    'sort by float': () => g.sortValues('v3', { ignoreIndex: true }),
    'sort by string, int': () => g.sortValues(['id3', 'id4'], { ignoreIndex: true }),
    'value counts': () => g.col('id3').valueCounts(),
    'read csv': () => sf.readCsv(read('groupby.csv')),
    'write csv': () => sf.writeCsv(g),
    'read ipc': () => load('groupby'),
    'read lz4 feather': () => sf.readIpc(read('groupby.feather')),
    'write ipc': () => sf.writeIpc(g),
    'read json': () => sf.readTableJson(read('table.json')),
    'write json': () => sf.writeTableJson(fifth),
    'read parquet': () => sf.readParquet(read('groupby.parquet')),
  };
}

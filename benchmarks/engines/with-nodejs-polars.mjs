import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import pl from 'nodejs-polars';

const ZONE = 'America/New_York';
const { col } = pl;

export function numbers(result, column) {
  const values = column ? result.getColumn(column) : result.toSeries(0);
  return values.cast(pl.Float64).toArray();
}

/**
 * The add-on frees a result only after a collection and a turn of the event loop. Without both it pays for fresh pages
 * on every run, which makes it up to eight times slower.
 */
export async function release() {
  globalThis.gc();
  await setTimeout(2);
}

export function prepare(folder) {
  const load = (name) => pl.readIPC(readFileSync(`${folder}/${name}.arrow`));
  const [k, times, g, points, disjoint] = ['kernels', 'times', 'groupby', 'points', 'disjoint'].map(load);
  const [facts, small, medium, big] = ['facts', 'small', 'medium', 'big'].map(load);
  const t = times.withColumns(col('utc').dt.convertTimeZone(ZONE).alias('zoned')).sort('wall');
  const fifth = g.head(g.height / 5);
  const [ticks, whole] = [col('d').cast(pl.Int64), (value) => pl.lit(value).cast(pl.Int64)];
  const floorTo = (step) => ticks.sub(ticks.modulo(whole(step)));
  const [sum, mean] = [(name) => col(name).sum(), (name) => col(name).mean()];
  const by = (...keys) => ({
    agg: (...columns) =>
      g
        .lazy()
        .groupBy(keys)
        .agg(...columns)
        .collectSync(),
  });

  const join = (other, how) => facts.lazy().join(other.lazy(), how).collectSync();

  return {
    'kleene and': () => k.select(col('p').and(col('q'))),
    'filter int64': () => k.select(col('whole').filter(col('p'))),
    'duration add': () => k.select(col('d').add(col('e'))),
    'duration floor': () => k.select(floorTo(900_000_000)),
    'duration compare': () => k.select(col('d').gt(col('e'))),
    'duration sum': () => k.select(col('d').sum()),
    'duration hours': () => k.select(ticks.modulo(whole(86_400_000_000)).div(whole(3_600_000_000))),
    'float sum': () => k.select(col('real').sum()),
    take: () => k.select(col('whole').gather(col('position'))),
    'parse timestamps': () => t.select(col('timestamp_text').str.strptime(pl.Datetime('ms'), '%Y-%m-%dT%H:%M:%S%.f')),
    'tz convert, hour': () => t.select(col('utc').dt.convertTimeZone(ZONE).dt.hour()),
    'tz localize': () => t.select(col('wall').dt.replaceTimeZone(ZONE, 'null', 'null')),
    'floor to zoned day': () => t.select(col('zoned').dt.truncate('1d')),
    'resample 1h mean': () => t.groupByDynamic({ indexColumn: 'wall', every: '1h' }).agg(mean('value')),
    'rolling 100 mean': () => t.select(col('value').rollingMean(100)),
    'rolling 5min sum': () => t.groupByRolling({ indexColumn: 'wall', period: '5m' }).agg(sum('value')).select('value'),
    'get indexer': () =>
      points
        .withRowIndex('row')
        .sort('x')
        .joinAsof(disjoint, { leftOn: 'x', rightOn: 'stop', strategy: 'forward' })
        .sort('row')
        .select(
          pl
            .when(col('start').lt(col('x')))
            .then(col('id'))
            .otherwise(whole(-1)),
        ),
    'cut 100': () =>
      points.select(
        col('x')
          .div(points.height / 100)
          .ceil()
          .sub(1)
          .cast(pl.Int32),
      ),
    'qcut 10': () =>
      points.select(
        col('x')
          .rank('ordinal')
          .sub(1)
          .div(whole(points.height / 10))
          .floor(),
      ),
    'groupby q1': () => by('id1').agg(sum('v1')),
    'groupby q2': () => by('id1', 'id2').agg(sum('v1')),
    'groupby q3': () => by('id3').agg(sum('v1'), mean('v3')),
    'groupby q4': () => by('id4').agg(mean('v1'), mean('v2'), mean('v3')),
    'groupby q5': () => by('id6').agg(sum('v1'), sum('v2'), sum('v3')),
    'groupby q6': () => by('id4', 'id5').agg(col('v3').median().alias('median'), col('v3').std().alias('sd')),
    'groupby q7': () => by('id3').agg(col('v1').max().sub(col('v2').min()).alias('range')),
    'groupby q10': () => by('id1', 'id2', 'id3', 'id4', 'id5', 'id6').agg(sum('v3'), col('v1').count()),
    'join q1': () => join(small, { on: 'id1' }),
    'join q2': () => join(medium, { on: 'id2' }),
    'join q3': () => join(medium, { on: 'id2', how: 'left' }),
    'join q4': () => join(medium, { on: 'id5' }),
    'join q5': () => join(big, { on: 'id3' }),
    'sort by float': () => g.sort('v3'),
    'sort by string, int': () => g.sort(['id3', 'id4']),
    'value counts': () => g.getColumn('id3').valueCounts(true),
    'read csv': () => pl.readCSV(`${folder}/groupby.csv`),
    'write csv': () => g.writeCSV(),
    'read ipc': () => load('groupby'),
    'read lz4 feather': () => pl.readIPC(readFileSync(`${folder}/groupby.feather`)),
    'write ipc': () => g.writeIPC(),
    'read json': () => pl.readJSON(`${folder}/records.json`),
    'write json': () => fifth.writeJSON({ format: 'json' }),
    'read parquet': () => pl.readParquet(`${folder}/groupby.parquet`),
  };
}

import { readFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';

const connection = await (await DuckDBInstance.create()).connect();
const TABLES = [
  'times',
  'groupby',
  'points',
  'disjoint',
  'spans',
  'first',
  'second',
  'facts',
  'small',
  'medium',
  'big',
];

export async function numbers(_, column) {
  const [[name, type]] = (
    await connection.runAndReadAll(`DESCRIBE SELECT ${column ? `"${column}"` : '*'} FROM result`)
  ).getRows();
  const value = /INTERVAL|TIMESTAMP/.test(type) ? `epoch_us("${name}")` : `"${name}"`;
  return (await connection.runAndReadAll(`SELECT ${value}::DOUBLE FROM result`)).getColumns()[0];
}

export const bytes = (path) => readFileSync(path);

export async function prepare(folder) {
  await connection.run("SET TimeZone = 'America/New_York'");
  for (const table of TABLES) await connection.run(`CREATE TABLE "${table}" AS FROM '${folder}/${table}.parquet'`);
  await connection.run(
    `CREATE TABLE k AS SELECT * REPLACE (to_microseconds(d) AS d, to_microseconds(e) AS e) FROM '${folder}/kernels.parquet'`,
  );
  await connection.run('CREATE TABLE fifth AS FROM groupby LIMIT (SELECT count(*) // 5 FROM groupby)');
  const [[rows]] = (await connection.runAndReadAll('SELECT count(*) FROM points')).getRows();
  const copy = (table, file, how) => async () => {
    await connection.run(`COPY ${table} TO '${folder}/${file}' (${how})`);
    return `${folder}/${file}`;
  };

  const queries = {
    'kleene and': 'SELECT p AND q AS x FROM k',
    'filter int64': 'SELECT whole FROM k WHERE p',
    'duration add': 'SELECT d + e AS x FROM k',
    'duration floor': 'SELECT to_microseconds(floor(epoch_us(d) / 900000000)::BIGINT * 900000000) AS x FROM k',
    'duration compare': 'SELECT d > e AS x FROM k',
    'duration sum': 'SELECT sum(epoch_us(d)) AS x FROM k',
    'duration hours': 'SELECT (epoch_us(d) % 86400000000 + 86400000000) // 3600000000 % 24 AS x FROM k',
    'float sum': 'SELECT sum("real") AS x FROM k',
    'parse durations': 'SELECT duration_text::INTERVAL AS x FROM times',
    'parse timestamps': 'SELECT timestamp_text::TIMESTAMP AS x FROM times',
    'tz convert, hour': 'SELECT hour(utc) AS x FROM times',
    'floor to zoned day': "SELECT date_trunc('day', utc) AS x FROM times",
    'resample 1h mean': "SELECT date_trunc('hour', wall) AS hour, avg(value) AS value FROM times GROUP BY 1 ORDER BY 1",
    'rolling 100 mean': 'SELECT CASE WHEN rowid >= 99 THEN avg(value) OVER (ROWS 99 PRECEDING) END AS x FROM times',
    'rolling 5min sum':
      "SELECT sum(value) OVER (ORDER BY wall RANGE INTERVAL '299999999 microseconds' PRECEDING) AS x FROM times",
    'get indexer':
      'SELECT CASE WHEN start < x THEN id ELSE -1 END AS found FROM points ASOF LEFT JOIN disjoint ON x <= stop',
    'cut 100': `SELECT ceil(x / ${Number(rows) / 100})::INTEGER - 1 AS bin FROM points`,
    'qcut 10': 'SELECT ntile(10) OVER (ORDER BY x) - 1 AS bin FROM points',
    'point join': 'FROM points JOIN spans ON x > start AND x <= stop',
    'overlap join': 'FROM "first" a JOIN "second" b ON a.start < b.stop AND a.stop > b.start',
    'groupby q1': 'SELECT id1, sum(v1) AS v1 FROM groupby GROUP BY ALL',
    'groupby q2': 'SELECT id1, id2, sum(v1) AS v1 FROM groupby GROUP BY ALL',
    'groupby q3': 'SELECT id3, sum(v1) AS v1, avg(v3) AS v3 FROM groupby GROUP BY ALL',
    'groupby q4': 'SELECT id4, avg(v1) AS v1, avg(v2) AS v2, avg(v3) AS v3 FROM groupby GROUP BY ALL',
    'groupby q5': 'SELECT id6, sum(v1) AS v1, sum(v2) AS v2, sum(v3) AS v3 FROM groupby GROUP BY ALL',
    'groupby q6': 'SELECT id4, id5, median(v3) AS median, stddev(v3) AS sd FROM groupby GROUP BY ALL',
    'groupby q7': 'SELECT id3, max(v1) - min(v2) AS "range" FROM groupby GROUP BY ALL',
    'groupby q10': 'SELECT id1, id2, id3, id4, id5, id6, sum(v3) AS v3, count(*) FROM groupby GROUP BY ALL',
    'join q1': 'FROM facts JOIN small USING (id1)',
    'join q2': 'FROM facts JOIN medium USING (id2)',
    'join q3': 'FROM facts LEFT JOIN medium USING (id2)',
    'join q4': 'FROM facts JOIN medium USING (id5)',
    'join q5': 'FROM facts JOIN big USING (id3)',
    'sort by float': 'FROM groupby ORDER BY v3',
    'sort by string, int': 'FROM groupby ORDER BY id3, id4',
    'value counts': 'SELECT id3, count(*) AS count FROM groupby GROUP BY ALL ORDER BY 2 DESC',
    'read csv': `FROM '${folder}/groupby.csv'`,
    'read json': `FROM '${folder}/records.json'`,
    'read parquet': `FROM '${folder}/groupby.parquet'`,
  };
  const build = (query) => () => connection.run(`CREATE OR REPLACE TEMP TABLE result AS ${query}`);
  return {
    ...Object.fromEntries(Object.entries(queries).map(([name, query]) => [name, build(query)])),
    'write csv': copy('groupby', 'duckdb.csv', 'FORMAT csv'),
    'write json': copy('fifth', 'duckdb.json', 'FORMAT json, ARRAY true'),
  };
}

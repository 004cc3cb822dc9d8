import { readFileSync } from 'node:fs';
import * as aq from 'arquero';

const { op } = aq;

export function numbers(result, column) {
  return Array.from(result.array(column ?? result.columnNames()[0]));
}

export function prepare(folder) {
  const read = (file, encoding) => readFileSync(`${folder}/${file}`, encoding);
  // Plain arrays are what arquero computes on fastest. Durations become microseconds, and timestamps milliseconds.
  const load = (name) => {
    const table = aq.fromArrow(read(`${name}.arrow`), { useDate: false });
    return aq.table(
      Object.fromEntries(table.columnNames().map((column) => [column, Array.from(table.column(column))])),
    );
  };
  const [k, t, g, points, facts, small, medium, big] = [
    'kernels',
    'times',
    'groupby',
    'points',
    'facts',
    'small',
    'medium',
    'big',
  ].map(load);
  const [fifth, width] = [g.slice(0, g.numRows() / 5), points.numRows() / 100];
  const derive = (table, x) => () => table.derive({ x }).select('x');

  return {
    'kleene and': derive(k, (r) => (r.p === false || r.q === false ? false : r.p == null || r.q == null ? null : true)),
    'filter int64': () =>
      k
        .filter((r) => r.p)
        .select('whole')
        .reify(),
    'duration add': derive(k, (r) => (r.d == null || r.e == null ? null : r.d + r.e)),
    'duration floor': derive(k, (r) => (r.d == null ? null : op.floor(r.d / 9e8) * 9e8)),
    'duration compare': derive(k, (r) => (r.d == null || r.e == null ? null : r.d > r.e)),
    'duration sum': () => k.rollup({ x: op.sum('d') }),
    'duration hours': derive(k, (r) => (r.d == null ? null : ((op.floor(r.d / 36e8) % 24) + 24) % 24)),
    'float sum': () => k.rollup({ x: op.sum('real') }),
    take: () => k.select('whole').reify(k.array('position')),
    'parse timestamps': derive(t, (r) => op.parse_date(`${r.timestamp_text}Z`) * 1000),
    'resample 1h mean': () => t.groupby({ hour: (r) => op.floor(r.wall / 36e5) }).rollup({ value: op.mean('value') }),
    'rolling 100 mean': derive(
      t,
      aq.rolling((r) => (op.row_number() < 100 ? null : op.mean(r.value)), [-99, 0]),
    ),
    'cut 100': derive(points.params({ width }), (r, $) => op.ceil(r.x / $.width) - 1),
    'qcut 10': () =>
      points
        .orderby('x')
        .derive({ bin: () => op.ntile(10) - 1 })
        .select('bin'),
    'groupby q1': () => g.groupby('id1').rollup({ v1: op.sum('v1') }),
    'groupby q2': () => g.groupby('id1', 'id2').rollup({ v1: op.sum('v1') }),
    'groupby q3': () => g.groupby('id3').rollup({ v1: op.sum('v1'), v3: op.mean('v3') }),
    'groupby q4': () => g.groupby('id4').rollup({ v1: op.mean('v1'), v2: op.mean('v2'), v3: op.mean('v3') }),
    'groupby q5': () => g.groupby('id6').rollup({ v1: op.sum('v1'), v2: op.sum('v2'), v3: op.sum('v3') }),
    'groupby q6': () => g.groupby('id4', 'id5').rollup({ median: op.median('v3'), sd: op.stdev('v3') }),
    'groupby q7': () => g.groupby('id3').rollup({ range: (r) => op.max(r.v1) - op.min(r.v2) }),
    'groupby q10': () =>
      g.groupby('id1', 'id2', 'id3', 'id4', 'id5', 'id6').rollup({ v3: op.sum('v3'), size: op.count() }),
    'join q1': () => facts.join(small, 'id1'),
    'join q2': () => facts.join(medium, 'id2'),
    'join q3': () => facts.join_left(medium, 'id2'),
    'join q4': () => facts.join(medium, 'id5'),
    'join q5': () => facts.join(big, 'id3'),
    'sort by float': () => g.orderby('v3').reify(),
    'sort by string, int': () => g.orderby('id3', 'id4').reify(),
    'value counts': () => g.groupby('id3').count().orderby(aq.desc('count')).reify(),
    'read csv': () => aq.fromCSV(read('groupby.csv', 'utf8')),
    'write csv': () => g.toCSV(),
    'read ipc': () => aq.fromArrow(read('groupby.arrow')),
    'write ipc': () => g.toArrowIPC({ format: 'file' }),
    'read json': () => aq.from(JSON.parse(read('records.json', 'utf8'))),
    'write json': () => JSON.stringify(fifth.objects()),
  };
}

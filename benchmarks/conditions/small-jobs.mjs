import * as aq from 'arquero';
import { DataFrame, Series } from '../../packages/spanframe/dist/index.js';
import { medianMs } from '../timing.mjs';

const REPEATS = 200;

/** Microseconds a call, timed in runs long enough for the clock. */
async function micros(call) {
  const ms = await medianMs(
    () => {
      for (let k = 0; k < REPEATS; k++) call(k);
    },
    { time: 1000 },
  );
  return (1000 * ms) / REPEATS;
}

export async function measure() {
  const records = Array.from({ length: 1000 }, (_, id) => ({
    id,
    shop: `shop ${id % 20}`,
    amount: ((id * 37) % 100) + 0.5,
    items: id % 7,
  }));
  const ours = await micros(() => {
    const frame = new DataFrame(records);
    return frame
      .loc(frame.col('amount').gt(20))
      .groupby('shop', { asIndex: false })
      .agg({ total: ['amount', 'sum'], items: ['items', 'mean'] })
      .toRecords();
  });
  const theirs = await micros(() =>
    aq
      .from(records)
      .filter((r) => r.amount > 20)
      .groupby('shop')
      .rollup({ total: aq.op.sum('amount'), items: aq.op.mean('items') })
      .objects(),
  );
  console.log(
    `Records, filter, group, records on 1,000 rows: ${ours.toFixed(0)} µs, ${(ours / theirs).toFixed(2)} of arquero's time`,
  );

  const series = new Series([1, 2, 3]);
  console.log(
    `A whole Series addition on 3 rows, kernel included: ${(await micros(() => series.add(series))).toFixed(1)} µs`,
  );

  for (const rows of [1000, 1_000_000]) {
    const labels = Array.from({ length: rows }, (_, row) => `label ${(row * 7919) % rows}`);
    const labelled = new Series(new Float64Array(rows), { index: labels });
    console.log(
      `A label lookup among ${rows} after the first: ${(await micros((k) => labelled.loc(labels[(k * 4999) % rows]))).toFixed(1)} µs`,
    );
  }
}

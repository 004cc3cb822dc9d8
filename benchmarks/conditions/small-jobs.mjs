import * as aq from 'arquero';
import { DataFrame, Series } from '../../packages/spanframe/dist/index.js';
import { median, medianMs } from '../timing.mjs';

const REPEATS = 200;

/** Microseconds a call, timed in runs long enough for the clock. */
async function micros(call, time = 1000) {
  const ms = await medianMs(
    () => {
      for (let k = 0; k < REPEATS; k++) call(k);
    },
    { time },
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
  const ours = () => {
    const frame = new DataFrame(records);
    return frame
      .loc(frame.col('amount').gt(20))
      .groupby('shop', { asIndex: false })
      .agg({ total: ['amount', 'sum'], items: ['items', 'mean'] })
      .toRecords();
  };
  const theirs = () =>
    aq
      .from(records)
      .filter((r) => r.amount > 20)
      .groupby('shop')
      .rollup({ total: aq.op.sum('amount'), items: aq.op.mean('items') })
      .objects();
  // They take turns, so that a shared machine's slow spells fall on both alike.
  const turns = [];
  for (let turn = 0; turn < 15; turn++) turns.push([await micros(ours, 100), await micros(theirs, 100)]);
  const [time, ratio] = [median(turns.map(([own]) => own)), median(turns.map(([own, other]) => own / other))];
  console.log(
    `Records, filter, group, records on 1,000 rows: ${time.toFixed(0)} µs, ${ratio.toFixed(2)} of arquero's time`,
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

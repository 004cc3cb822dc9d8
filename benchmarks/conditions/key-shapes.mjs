import { DataFrame } from '../../packages/spanframe/dist/index.js';
import { medianMs } from '../timing.mjs';

const ROWS = 1_000_000;
const scattered = (row) => BigInt.asIntN(64, BigInt(row) * 0x9e3779b97f4a7c15n);
const SHAPES = {
  random: scattered,
  sorted: (row) => BigInt(row) * 1_000_003n,
  reversed: (row) => BigInt(ROWS - row) * 1_000_003n,
  'all equal': () => 2n ** 40n,
  skewed: (row) => scattered(row % 10 === 0 ? row : 1),
  'multiples of 2^32': (row) => BigInt((row * 7919) % ROWS) << 32n,
  'multiples of 2^43': (row) => BigInt((row * 7919) % ROWS) << 43n,
};

export async function measure() {
  console.log('| Keys (time over that of random ones) | group | join | sort |\n|---|--:|--:|--:|');
  let baseline;
  for (const [name, keyOf] of Object.entries(SHAPES)) {
    const frame = new DataFrame({
      key: BigInt64Array.from({ length: ROWS }, (_, row) => keyOf(row)),
      value: new Float64Array(ROWS),
    });
    const distinct = frame.dropDuplicates({ subset: ['key'] });
    const times = [];
    for (const run of [
      () => frame.groupby('key', { sort: false }).sum(),
      () => frame.merge(distinct, { on: 'key' }),
      () => frame.sortValues('key'),
    ]) {
      times.push(await medianMs(run));
    }
    baseline ??= times;
    console.log(`| ${name} | ${times.map((ms, at) => (ms / baseline[at]).toFixed(2)).join(' | ')} |`);
  }
}

import { cut, IntervalIndex, toTimedelta } from 'spanframe';
import { readFile, writeFile } from 'spanframe/node';

const path = new URL('../data/flights-200k.arrow', import.meta.resolve('vega-datasets'));
const flights = await readFile(path, { schema: { delay: 'int16', distance: 'int16' } });

const delay = toTimedelta(flights.col('delay'), { unit: 'min' });
const breaks = toTimedelta(['-2h', '0h', '15min', '1h', '3h', '24h']);
const band = cut(delay, IntervalIndex.fromBreaks(breaks, { closed: 'left' }));

const summary = flights
  .assign({ delay, band })
  .groupby('band')
  .agg({ flights: ['delay', 'count'], meanDelay: ['delay', 'mean'] });
console.log(summary.toString({ width: 100 }));
console.log(`Outside every band: ${band.isna().sum()}`);

const longAndLate = flights.col('distance').gt(2000).and(delay.gt('0h'));
console.log(`Longest delay over 2,000 miles: ${delay.loc(longAndLate).max()}`);

for (const file of ['delays.arrow', 'delays.json']) {
  await writeFile(summary, file);
  console.log(`${file} reads back equal: ${summary.equals(await readFile(file))}`);
}

// Do flights leave later while another one is stuck at the same airport?
// The flights are from the U.S. Bureau of Transportation Statistics, by way of vega-datasets.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cut, DataFrame, IntervalIndex, type Series, type Timedelta, toDatetime, toTimedelta } from 'spanframe';

interface Flight {
  /** When the flight was due to leave. */
  date: string;
  /** In minutes. */
  delay: number;
  origin: string;
}

interface Disruptions {
  /** How late flights were, in a window at their airport and outside any. */
  lateness: DataFrame;
  /** How many flights were stuck at once, across all airports. */
  stuckAtOnce: Series<'int64'>;
  /** The longest stretch in which none was. */
  longestCalm: Timedelta;
}

/** Matches flights to the windows, airport by airport, in which some flight was more than an hour late. */
export function disruptions(records: readonly Flight[]): Disruptions {
  const flights = new DataFrame({
    origin: records.map(({ origin }) => origin),
    due: toDatetime(
      records.map(({ date }) => date),
      { format: '%Y/%m/%d %H:%M' },
    ),
    delay: toTimedelta(
      records.map(({ delay }) => delay),
      { unit: 'min' },
    ),
  });

  // A window runs from when a late flight was due until it left. It is open at both ends, so no flight is in its own.
  const late = flights.loc(flights.col('delay').gt('1h'));
  const windows = late.assign({ left: late.col('due').add(late.col('delay')) });
  const match = { leftOn: 'due', rightOn: ['due', 'left'], closed: 'neither', by: 'origin' } as const;

  const bands = IntervalIndex.fromBreaks(toTimedelta(['-2h', '15min', '1h', '24h']), { closed: 'left' });
  const shares = (how: 'semi' | 'anti') =>
    cut(flights.joinIntervals(windows, { ...match, how }).col('delay'), bands, {
      labels: ['on time', 'late', 'very late'],
    }).valueCounts({ normalize: true, sort: false });

  const stuck = IntervalIndex.fromArrays(windows.col('due'), windows.col('left'), { closed: 'left' });
  return {
    lateness: new DataFrame({ inside: shares('semi'), outside: shares('anti') }),
    stuckAtOnce: stuck.concurrency(),
    longestCalm: stuck.gaps().lengths.max() as Timedelta,
  };
}

/** 20,000 flights of early 2001. */
export function loadFlights(): Flight[] {
  const file = new URL('./node_modules/vega-datasets/data/flights-20k.json', import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { lateness, stuckAtOnce, longestCalm } = disruptions(loadFlights());
  console.log(String(lateness));
  console.log(`Most stuck at once: ${stuckAtOnce.max()}, during ${stuckAtOnce.idxmax()}`);
  console.log(`Longest calm: ${longestCalm}`);
}

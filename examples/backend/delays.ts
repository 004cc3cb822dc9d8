import { cut, type DataFrame, Interval, IntervalIndex, Timestamp, toTimedelta, ValueError } from 'spanframe';

/** The flights that the service holds. */
export type Flights = DataFrame<{ date: 'timestamp'; delay: 'duration'; origin: 'string' }>;

const MOST_BREAKS = 100;

/** The number of flights and their mean delay in each band of delay, among those that left in a window of time. */
export function delayBands(flights: Flights, query: URLSearchParams): DataFrame {
  const window = new Interval(
    new Timestamp(query.get('from') ?? '2001-01-01'),
    new Timestamp(query.get('to') ?? '2002-01-01'),
    { closed: 'left' },
  );
  const breaks = (query.get('breaks') ?? '-2h,0h,15min,1h,3h,24h').split(',');
  if (breaks.length > MOST_BREAKS) throw new ValueError(`Give at most ${MOST_BREAKS} breaks.`);
  const origin = query.get('origin');

  const during = flights.col('date').between(window.left, window.right, { inclusive: 'left' });
  const delay = flights.col('delay').loc(origin === null ? during : during.and(flights.col('origin').eq(origin)));
  const band = cut(delay, IntervalIndex.fromBreaks(toTimedelta(breaks), { closed: 'left' }));
  return delay.groupby(band.rename('band'), { observed: false }).agg({ flights: 'count', meanDelay: 'mean' });
}

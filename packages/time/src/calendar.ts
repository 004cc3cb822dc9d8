// Everything with a date in it. As an entry it gets a chunk of its own, which a bundle of `Timedelta` can leave out.
export { Offset, offsets, Period, Timestamp, toOffset } from './index.ts';

import { expect, test } from 'vitest';
import { disruptions, loadFlights } from './airport-disruptions.ts';

const flights = loadFlights().map(({ date, delay, origin }) => ({
  date,
  delay,
  origin,
  due: Date.parse(`${date} UTC`) / 60_000,
}));
type Flight = (typeof flights)[number];
const windows = flights.filter(({ delay }) => delay > 60);
const { lateness, stuckAtOnce } = disruptions(flights);

test('the share of flights on time, inside and outside the windows, is what a loop over all pairs finds', () => {
  const isInside = ({ origin, due }: Flight) =>
    windows.some((w) => w.origin === origin && w.due < due && due < w.due + w.delay);
  const onTime = (group: Flight[]) => group.filter(({ delay }) => delay < 15).length / group.length;
  expect(lateness.col('inside').loc('on time')).toBe(onTime(flights.filter(isInside)));
  expect(lateness.col('outside').loc('on time')).toBe(onTime(flights.filter((flight) => !isInside(flight))));
});

test('the peak is the most windows that are open when one starts', () => {
  const openAt = ({ due }: Flight) => windows.filter((w) => w.due <= due && due < w.due + w.delay).length;
  expect(stuckAtOnce.max()).toBe(Math.max(...windows.map(openAt)));
});

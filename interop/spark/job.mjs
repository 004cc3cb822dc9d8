/** Works row by row, so any partitioning gives the same result. */
export default function lateness(flights) {
  const delay = flights.col('delay');
  if (flights.col('id').eq(-1).any()) throw new Error('flight -1 is not welcome');
  console.log('logging must not get into the stream');
  return flights
    .assign({ quarter: delay.dt.floor('15min'), late: delay.gt('1h').or(flights.col('cancelled')) })
    .select(['id', 'quarter', 'late']);
}

/** Needs all the rows of an airport at once. */
export default (flights) =>
  flights.groupby('airport', { asIndex: false }).agg({ total: ['delay', 'sum'], known: ['delay', 'count'] });

export { array, type Closed, Interval, IntervalDtype, IntervalVector } from './index.ts';

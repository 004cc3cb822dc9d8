export { Timedelta } from '@spanframe/time';
export { array, DurationDtype, DurationVector } from './index.ts';

// An entry of its own also gives `Timedelta` a chunk of its own, so a bundle that needs no more leaves out the calendar.
export { Timedelta } from './duration/timedelta.ts';

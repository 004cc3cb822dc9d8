export { inflateLz4, inflateSnappy } from './inflate';
export { descends32, descends64 } from './offsets';
export { printRows } from './print-rows';
export { countWholeRows, findCellEnds, scanColumn } from './scan-rows';

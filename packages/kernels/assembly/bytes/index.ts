export { inflateLz4, inflateSnappy } from './inflate';
export { descends32, descends64, shiftOffsets } from './offsets';
export { printRows } from './print-rows';
export { unpackRuns } from './runs';
export { countWholeRows, findCellEnds, scanColumn } from './scan-rows';

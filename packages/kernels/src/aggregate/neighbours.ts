import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { type Groups, partition } from './groups.ts';

/** For each row, the row `periods` earlier in its group (later, if negative), or -1. */
export function shiftedRows(groups: Groups, periods: number): Int32Array {
  const { starts, rows } = partition(groups);
  const result = new Int32Array(groups.codes.length).fill(-1);
  for (let group = 0; group < groups.count; group++) {
    const end = starts[group + 1] + Math.min(periods, 0);
    for (let place = starts[group] + Math.max(periods, 0); place < end; place++) {
      result[rows[place]] = rows[place - periods];
    }
  }
  return result;
}

/** For each row, the nearest present row of its group in one direction, itself included, within `limit` rows; or -1. */
export function nearestPresentRows(
  validity: Validity,
  { codes, count }: Groups,
  from: 'earlier' | 'later',
  limit: number = Infinity,
): Int32Array {
  const valid = validWords(validity);
  const result = new Int32Array(codes.length).fill(-1);
  const [latest, gaps] = [new Int32Array(count).fill(-1), new Int32Array(count)];
  const step = from === 'earlier' ? 1 : -1;
  for (let k = 0, row = step > 0 ? 0 : codes.length - 1; k < codes.length; k++, row += step) {
    const group = codes[row];
    if (group < 0) continue;
    if (isSet(valid, row)) {
      latest[group] = row;
      gaps[group] = 0;
    } else if (++gaps[group] > limit) continue;
    result[row] = latest[group];
  }
  return result;
}

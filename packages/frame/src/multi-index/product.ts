import { checkResultRows } from '@spanframe/kernels';

/** For lists of the given lengths, the position in each for every combination; the last list changes fastest. */
export function productPositions(operation: string, lengths: readonly number[]): Int32Array[] {
  const total = lengths.reduce((product, length) => product * length, 1);
  checkResultRows(operation, total);
  let run = total;
  return lengths.map((length) => {
    run /= length;
    const positions = new Int32Array(total);
    for (let at = 0, position = 0; at < total; position = position + 1 === length ? 0 : position + 1) {
      for (const end = at + run; at < end; at++) positions[at] = position;
    }
    return positions;
  });
}

/** Below this, a poor pivot costs less than drawing a good one. */
const FEW_VALUES = 24;

/** Quicksorts `values` from `from` up to `end`, going only into parts that hold a `wanted` place. */
export function selectPlaces(values: Float64Array, from: number, end: number, wanted: Int32Array): void {
  for (let start = from; end - start > 1 && holdsAny(wanted, start, end); ) {
    const pivot = end - start > FEW_VALUES ? drawPivot(values, start, end) : values[(start + end) >>> 1];
    const middle = moveToFront(values, start, end, pivot, false);
    selectPlaces(values, start, middle, wanted);
    // Nothing is less than the least value, so its copies are set aside instead.
    start = middle > start ? middle : moveToFront(values, start, end, pivot, true);
  }
}

/** The median of three values at random, which leaves no input that is slow every time. */
function drawPivot(values: Float64Array, start: number, end: number): number {
  const a = values[start + Math.floor(Math.random() * (end - start))];
  const b = values[start + Math.floor(Math.random() * (end - start))];
  const c = values[start + Math.floor(Math.random() * (end - start))];
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

function holdsAny(places: Int32Array, start: number, end: number): boolean {
  for (let k = 0; k < places.length; k++) if (places[k] >= start && places[k] < end) return true;
  return false;
}

/** Puts the values below `pivot`, or those `equal` to it, first, and returns where they end. No branch depends on a value. */
function moveToFront(values: Float64Array, start: number, end: number, pivot: number, equal: boolean): number {
  let front = start;
  for (let k = start; k < end; k++) {
    const value = values[k];
    values[k] = values[front];
    values[front] = value;
    front += equal ? +(value === pivot) : +(value < pivot);
  }
  return front;
}

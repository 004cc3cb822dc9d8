import { cellAt, takeValues } from '@spanframe/kernels';
import { finiteRange } from './exact-numbers.ts';
import type { Matches } from './match.ts';
import type { Slots } from './open-lists.ts';

// A large tree does not fit the processor's caches, so probing it in the order given would wait on memory at every
// step. Probes are then dealt into regions of the tree, matched region by region, and their results dealt back.

/** From this many slots and probes on, dealing costs less than the waiting. */
const LEAST_DEALT = 2 ** 19;

/** Few enough that every region's current place stays in the cache while dealing. */
const REGIONS = 128;

/** The place of each probe in an order that goes region by region; `null` if it does not pay. */
export function placesByRegion(
  { starts, bounds }: Slots,
  highs: Float64Array,
  groups: Int32Array | null,
): Int32Array | null {
  if (Math.min(starts.length, highs.length) < LEAST_DEALT) return null;
  const range = finiteRange(starts);
  const origin = range[0];
  const scale = REGIONS / (range[1] - origin);
  const places = new Int32Array(highs.length);
  const next = new Int32Array(REGIONS + 1);
  for (let probe = 0; probe < places.length; probe++) {
    const cell = cellAt((highs[probe] - origin) * scale, REGIONS - 1);
    const group = groups === null ? -1 : groups[probe];
    const region =
      group < 0
        ? cell
        : cellAt((bounds[group] * (REGIONS - cell) + bounds[group + 1] * cell) / starts.length, REGIONS - 1);
    places[probe] = region;
    next[region + 1]++;
  }
  for (let region = 1; region < REGIONS; region++) next[region] += next[region - 1];
  for (let probe = 0; probe < places.length; probe++) places[probe] = next[places[probe]]++;
  return places;
}

/** The values of the probes, each moved to its place. */
export function dealDoubles(values: Float64Array, places: Int32Array | null): Float64Array {
  if (places === null) return values;
  const dealt = new Float64Array(values.length);
  for (let probe = 0; probe < dealt.length; probe++) dealt[places[probe]] = values[probe];
  return dealt;
}

/** The groups of the probes, each moved to its place. */
export function dealGroups(groups: Int32Array | null, places: Int32Array | null): Int32Array | null {
  if (groups === null || places === null) return groups;
  const dealt = new Int32Array(groups.length);
  for (let probe = 0; probe < dealt.length; probe++) dealt[places[probe]] = groups[probe];
  return dealt;
}

/** One answer for each place, back in the order of the probes. */
export function answersInOrder(answers: Int32Array, places: Int32Array | null): Int32Array {
  return places === null ? answers : takeValues(answers, places);
}

/** Pairs of a place and a row, as pairs of a probe and a row in the order of the probes. It reuses `left`. */
export function pairsInOrder({ left, right }: Matches, places: Int32Array | null): Matches {
  if (places === null) return { left, right };
  const offsets = new Int32Array(places.length + 1);
  for (let pair = 0; pair < left.length; pair++) offsets[left[pair] + 1]++;
  for (let place = 1; place < offsets.length; place++) offsets[place] += offsets[place - 1];
  const rows = new Int32Array(right.length);
  for (let probe = 0, at = 0; probe < places.length; probe++) {
    for (let pair = offsets[places[probe]], stop = offsets[places[probe] + 1]; pair < stop; pair++) {
      left[at] = probe;
      rows[at++] = right[pair];
    }
  }
  return { left, right: rows };
}

// `BlockKernels` and `WorkspaceKernels` in `src/block` describe these. Each has a twin in TypeScript.
export { addInt64, divideInt64, multiplyInt64 } from './arithmetic';
export * from './bytes/index';
export { compareFloat64, compareInt64, nonNegativeInt32, notNaNFloat64, withinInt32 } from './compare';
export { countRegions, regionsToPlaces, scatter32, scatter64, warm } from './deal';
export { copyStrings, filterStrings, gather32, gather64, gatherBits, measureStrings, spanPositions } from './gather';
export {
  countGroups,
  findGroupValues,
  leastGroupFloats,
  leastGroupInts,
  markMissing,
  sumGroupFloats,
  sumGroupPowers,
  sumGroupWords,
} from './grouped';
export { encodeRange, findInRange, locateInRange } from './hash/range';
export { encodeStrings } from './hash/strings';
export { encodeWords } from './hash/words';
export { compress64, enumerate64, scaleInt32 } from './select';
export { sortDigits } from './sort';
export { fieldInt64, roundInt64 } from './steps';
export { sumFloat64, sumInt64 } from './sum';
export * from './timeline/index';

// Each export is described by `BlockKernels` in `src/block/block-kernels.ts`, and has a twin in `src/block/twins.ts`.
export { addInt64, divideInt64, fieldInt64, multiplyInt64, roundInt64 } from './arithmetic';
export { compareFloat64, compareInt64 } from './compare';
export { compress64 } from './select';
export { sumFloat64, sumInt64 } from './sum';

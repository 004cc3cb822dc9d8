export { array, BooleanDtype, BooleanVector, NA, na, type Truth } from './index.ts';

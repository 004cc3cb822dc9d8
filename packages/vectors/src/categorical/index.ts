export * from './categorical-dtype.ts';
export * from './categorical-vector.ts';
export { type CategoryNames, type SetCategoriesOptions, unionCategoricals } from './edit-categories.ts';
export type { CategoricalOptions } from './encode.ts';

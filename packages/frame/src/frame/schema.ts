import type { Tag, TagOfData } from '@spanframe/vectors';

/** The columns of a frame as the compiler knows them: each name with its dtype. The default allows any. */
export type Schema = Record<string, Tag>;

/** The schema of a frame built from an object of columns. */
export type SchemaOfColumns<C> = { [K in keyof C & string]: TagOfData<C[K]> };

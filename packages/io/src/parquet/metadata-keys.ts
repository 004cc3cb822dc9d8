/** The key of the Arrow schema in the metadata of a Parquet file. */
export const ARROW_SCHEMA_KEY = 'ARROW:schema';

/** Followed by a field name: the key of the categories of a column, where Parquet cannot keep them. */
export const CATEGORIES_KEY = 'spanframe:categories:';

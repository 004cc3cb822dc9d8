/** A value that stands for a missing one, with or without a label. */
export type MissingValue = string | { readonly value: string; readonly label?: string };

/** What the values of a field must satisfy. Bounds are given as values of the field. */
export interface Constraints {
  readonly required?: boolean;
  readonly unique?: boolean;
  readonly enum?: readonly unknown[];
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly exclusiveMinimum?: unknown;
  readonly exclusiveMaximum?: unknown;
  readonly pattern?: string;
  readonly jsonSchema?: unknown;
}

/** What Spanframe adds to a field, to restore its dtype. */
export interface FieldExtras {
  /** The name of the dtype. */
  readonly dtype: string;
  /** For a categorical column: the dtype of the categories, their values in order, and whether that order counts. */
  readonly categories?: { readonly dtype: string; readonly values: readonly unknown[]; readonly ordered: boolean };
  /** For a dtype that its name does not define: an Arrow IPC stream of the column without rows, in base 64. */
  readonly arrow?: string;
}

/** One column of a Frictionless Table Schema. */
export interface SchemaField {
  readonly name: string;
  readonly type?: string;
  readonly format?: string;
  readonly constraints?: Constraints;
  readonly missingValues?: readonly MissingValue[];
  readonly categories?: readonly unknown[];
  readonly categoriesOrdered?: boolean;
  readonly trueValues?: readonly string[];
  readonly falseValues?: readonly string[];
  readonly decimalChar?: string;
  readonly groupChar?: string;
  readonly bareNumber?: boolean;
  readonly delimiter?: string;
  readonly itemType?: string;
  readonly spanframe?: FieldExtras;
  readonly [key: string]: unknown;
}

/** Fields whose values must appear in other fields, of this table or of the named resource. */
export interface ForeignKey {
  readonly fields: string | readonly string[];
  readonly reference: { readonly resource?: string; readonly fields: string | readonly string[] };
}

/** What Spanframe adds to a schema, to restore the index. */
export interface SchemaExtras {
  /** The version of these keys. */
  readonly version: number;
  /** The field that stores each level of the index, and the name of that level. */
  readonly index?: readonly { readonly field: string; readonly name: string | null }[];
  /** The start and step of a `RangeIndex`. */
  readonly range?: { readonly start: number; readonly step: number };
  /** The frequency of an index of timestamps or durations. */
  readonly freq?: string;
  /** Present if a Series was written. */
  readonly series?: { readonly name: string | null };
}

/** A Frictionless Table Schema of version 1 or 2. */
export interface TableSchema {
  readonly fields: readonly SchemaField[];
  readonly fieldsMatch?: string;
  readonly missingValues?: readonly MissingValue[];
  readonly primaryKey?: string | readonly string[];
  readonly uniqueKeys?: readonly (readonly string[])[];
  readonly foreignKeys?: readonly ForeignKey[];
  readonly spanframe?: SchemaExtras;
  readonly [key: string]: unknown;
}

/** A Frictionless Table Dialect for delimited text. */
export interface TableDialect {
  readonly header?: boolean;
  readonly headerRows?: readonly number[];
  readonly headerJoin?: string;
  readonly commentRows?: readonly number[];
  readonly commentChar?: string;
  readonly delimiter?: string;
  readonly quoteChar?: string;
  readonly doubleQuote?: boolean;
  readonly escapeChar?: string;
  readonly nullSequence?: string;
  readonly skipInitialSpace?: boolean;
  readonly [key: string]: unknown;
}

/** One way in which data breaks its schema. */
export interface Violation {
  /** The rule that is broken: `type`, `header`, `cells`, a kind of key, or the name of a constraint. */
  readonly code: string;
  /** The position of the row among the rows of data, from 0; `null` for the header. */
  readonly row: number | null;
  /** For CSV, the line of the file that the row starts on, from 1. */
  readonly line?: number;
  /** The name of the field; the names joined by commas for a key; `null` for a whole row. */
  readonly field: string | null;
  /** A sentence that says what is wrong. */
  readonly reason: string;
}

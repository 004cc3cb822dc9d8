import { OptionError, showValue } from '@spanframe/kernels';
import { missingVector, represent, type Vector, zipKeys } from '@spanframe/vectors';
import { keyNames } from './check-schema.ts';
import { showCell } from './constraints.ts';
import type { TableSchema, Violation } from './types.ts';

/** The cast values of a table, by field name. */
export type NamedColumns = ReadonlyMap<string, Vector>;

/** Every row that breaks the primary key, a unique key or a foreign key. `tableOf` gives the other resources. */
export function* checkKeys(
  columns: NamedColumns,
  schema: TableSchema,
  tableOf: (resource: string) => NamedColumns | undefined,
): Generator<Violation> {
  const partsOf = (table: NamedColumns, names: readonly string[]) =>
    names.flatMap((name) => table.get(name)?.decoded() ?? []);
  function* check(
    code: string,
    names: readonly string[],
    broken: (parts: Vector[]) => (row: number) => boolean,
    complaint: string,
  ) {
    const parts = partsOf(columns, names);
    // A field that the data lacks has been reported already.
    if (parts.length === 0 || parts.length < names.length) return;
    const [isBroken, key] = [broken(parts), zipKeys(parts)];
    for (let row = 0; row < key.length; row++) {
      if (!parts.every((part) => part.isValid(row)) || !isBroken(row)) continue;
      yield { code, row, field: names.join(','), reason: `The key ${showCell(key, row)} ${complaint}.` };
    }
  }
  const repeated = (parts: Vector[]) => {
    const { bits } = zipKeys(parts).duplicated();
    return (row: number) => bits.get(row);
  };

  yield* check('primaryKey', keyNames(schema.primaryKey), repeated, 'is also in an earlier row');
  for (const names of schema.uniqueKeys ?? []) yield* check('uniqueKey', names, repeated, 'is also in an earlier row');
  for (const { fields, reference } of schema.foreignKeys ?? []) {
    const table = reference.resource ? tableOf(reference.resource) : columns;
    if (!table)
      throw new OptionError(
        `a foreign key refers to the resource ${showValue(reference.resource)}. Pass it in { resources }.`,
      );
    const targets = partsOf(table, keyNames(reference.fields));
    const dangling = (parts: Vector[]) => {
      const known = parts.map((part, at) =>
        targets.length === parts.length ? represent(part.dtype, targets[at]) : missingVector(part.dtype, 0),
      );
      const { bits } = zipKeys(parts).isin(zipKeys(known));
      return (row: number) => !bits.get(row);
    };
    yield* check(
      'foreignKey',
      keyNames(fields),
      dangling,
      `is not in ${showValue(reference.fields)} of ${reference.resource ? showValue(reference.resource) : 'this table'}`,
    );
  }
}

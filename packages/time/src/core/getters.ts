/**
 * Gives a class a getter for each entry of `table`. An interface of the class's own name declares them, so that a
 * single value, a vector and an index share one table of fields and one set of doc comments.
 */
export function defineGetters<Self, Entry>(
  Class: { prototype: Self },
  table: Readonly<Record<string, Entry>>,
  read: (self: Self, entry: Entry, name: string) => unknown,
): void {
  for (const [name, entry] of Object.entries(table)) {
    Object.defineProperty(Class.prototype, name, {
      configurable: true,
      get(this: Self): unknown {
        return read(this, entry, name);
      },
    });
  }
}

/** Makes Node's console and debugger show instances of a class as their `toString()`. */
export function inspectAsText(Class: { prototype: object }): void {
  Object.defineProperty(Class.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    value(this: object): string {
      return String(this);
    },
  });
}

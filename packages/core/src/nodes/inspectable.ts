import type { Json } from "../json/values.js";

/**
 * Makes `console.log` show a class's instances as some JSON. A method with a computed name would do the same,
 * but a bundler keeps such a class, and all that it uses, even where nothing imports it.
 */
export function inspectable<Class extends { readonly prototype: object }>(
  target: Class,
  jsonOf: (instance: object) => Json,
): Class {
  Object.defineProperty(target.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: object) {
      return jsonOf(this);
    },
  });
  return target;
}

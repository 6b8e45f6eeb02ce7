import type { Place } from "../../json/place.js";
import type { Scalar } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { Key } from "../context/key.js";
import { type Item, NodeObject, ValueObject } from "../tree.js";

/** Value Expansion (JSON-LD 1.1 API, section 5.3). */
export function expandValue(
  context: ActiveContext,
  key: Key,
  value: Scalar,
  place: Place,
  base: string | null,
): Item {
  const { type, language = context.language, direction = context.direction } = key.definition;
  const isIri = type === "@id" || type === "@vocab";
  if (type !== undefined && !isIri && type !== "@none") return new ValueObject(place, value, type);
  if (typeof value !== "string") return new ValueObject(place, value);
  if (!isIri) return new ValueObject(place, value, undefined, language ?? undefined, direction ?? undefined);
  const node = new NodeObject(place, value, context, key);
  node.id = type === "@id" ? context.expandId(value, base) : context.expandType(value, base);
  return node;
}

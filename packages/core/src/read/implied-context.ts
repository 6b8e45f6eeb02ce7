// Which documents are of the implied context's kind. For ActivityStreams that is most, but a document from elsewhere must not be taken for one.
import { asArray, isObject, type JsonObject } from "../json/values.js";
import type { NodeObject } from "../jsonld/tree.js";
import type { Registry } from "../vocabulary/registry.js";
import { typesOf } from "./read-keys.js";
import { leavesOpen } from "./repairing-lexicon.js";

const namesOfTypes = (source: JsonObject): string[] =>
  asArray(source.type ?? source["@type"]).filter((name) => typeof name === "string");

/** Whether a document is in expanded form, which needs no context, and has no term of a namespace at its top. */
function isExpandedWithout(namespace: string, source: JsonObject): boolean {
  const [member] = asArray(source["@graph"] ?? source["@included"]);
  const names = [...Object.keys(source).filter((key) => key[0] !== "@"), ...namesOfTypes(source)];
  if (names.length === 0) return isObject(member) && isExpandedWithout(namespace, member);
  return names.every((name) => name.includes("://") && !name.startsWith(namespace));
}

/** Whether a document is read over the implied context: it has none of its own, or only one that builds on it. */
export function impliesContext(source: JsonObject, { contexts }: Registry): boolean {
  let isEmpty = true;
  let buildsOn = false;
  for (const entry of asArray(source["@context"])) {
    if (typeof entry === "string") {
      if (contexts.isImplied(entry)) return false;
      buildsOn ||= contexts.buildsOnImplied(entry);
    }
    isEmpty &&= typeof entry !== "string" && !(isObject(entry) && Object.keys(entry).length > 0);
  }
  return buildsOn || (isEmpty && !isExpandedWithout(contexts.impliedNamespace as string, source));
}

/**
 * Whether a root that was read without the implied context shows itself to be of that kind all the same: by a type of that
 * vocabulary under its own name, by an undefined type that only that family has, or by its namespace in the inline context.
 */
export function isAkin(root: NodeObject, registry: Registry): boolean {
  const source = root.source as JsonObject;
  const namespace = registry.contexts.impliedNamespace as string;
  const isFamilyName = (name: string): boolean =>
    leavesOpen(root.scope, name) &&
    registry.named("type", name).some(({ term }) => registry.isOfImplied(term));
  return (
    typesOf(root).some(
      ({ name, type }) => type?.vocabulary.namespace === namespace && name.endsWith(type.name),
    ) ||
    namesOfTypes(source).some(isFamilyName) ||
    JSON.stringify(source["@context"] ?? null).includes(namespace)
  );
}

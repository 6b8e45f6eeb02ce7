// What the place where a node stands adds to its source: the key of a map, and the contexts in force.
import { TOP } from "../json/place.js";
import { isObject } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextProcessor } from "../jsonld/context/processor.js";
import { ID, INDEX, type TermDefinition, TYPE } from "../jsonld/context/term-definition.js";
import { Entry, type NodeObject } from "../jsonld/tree.js";
import type { Reading, ReadNode } from "../read/reading.js";
import { RepairingLexicon } from "../read/repairing-lexicon.js";

/** What the key of its map gives a node: `@id`, `@type` or the IRI of a property. */
export function keyedBy({ keywords, entries }: NodeObject): string | null | undefined {
  const container = keywords?.map?.[1].definition.container;
  if (!container) return undefined;
  return container & ID ? "@id" : container & TYPE ? "@type" : entries[0]?.key.iri;
}

/** Whether a node has what the key of a map says of the one that it replaces. */
export function keepsKey(old: NodeObject, { id, types, entries }: NodeObject): boolean {
  const keyed = keyedBy(old);
  if (keyed === "@id") return id !== undefined;
  if (keyed === "@type") return types?.some(({ iri }) => iri === old.types?.[0]?.iri) ?? false;
  return !keyed || entries.some(({ key, source }) => key.iri === keyed && source === old.entries[0]?.source);
}

export const contextsOf = ({ engine, options }: Reading): ContextProcessor =>
  new RepairingLexicon(engine, options).contexts;

/** The context above a node that is a value of a key, which a type's context does not reach (JSON-LD 1.1 API, section 5.1, steps 7 and 8). */
function outerOfValue(reading: Reading, context: ActiveContext, definition?: TermDefinition): ActiveContext {
  const outer = context.previous ?? context;
  return definition?.context === undefined
    ? outer
    : contextsOf(reading).scope(outer, definition, "property", TOP);
}

/** The context in force where a node stands, once it is more than a reference. A reference keeps that of its holder's type. */
export function outerOfDescription({
  object: { outer, holder, source, place },
  reading,
}: ReadNode): ActiveContext {
  const isReference =
    !isObject(source) ||
    Object.keys(source)
      .map((name) => outer.expandTerm(name))
      .join() === "@id";
  const isInMap = holder.definition.container & INDEX && !(place instanceof Entry);
  return outer.previous && isReference && !isInMap ? outerOfValue(reading, outer, holder.definition) : outer;
}

/** The context that a member of a map would have under `@none`, without that of its key's type. */
export function outerUnderNone({ object, reading }: ReadNode): ActiveContext {
  const map = object.keywords?.map;
  if (!map || keyedBy(object) !== "@type") return object.outer;
  const [context, { name }] = map;
  return outerOfValue(reading, context, (context.previous ?? context).term(name));
}

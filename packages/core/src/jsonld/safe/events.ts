// What safe mode refuses: each part of an input that an algorithm would drop, or leave without a meaning.
import { QuadrilleError, quote } from "../../json/errors.js";
import { type Place, pointerTo } from "../../json/place.js";
import type { Json } from "../../json/values.js";
import { isLanguageTag } from "../rdf/literal.js";

/** The codes of jsonld.js's events, and `invalid IRI` for an absolute IRI that RDF cannot hold. */
export type EventCode =
  | "blank node predicate"
  | "empty object"
  | "free-floating scalar"
  | "invalid @language value"
  | "invalid IRI"
  | "invalid property"
  | "null @value value"
  | `object with only ${"@id" | "@language" | "@list" | "@value"}`
  | "rdfDirection not set"
  | `relative ${"@id" | "@type" | "@vocab" | "graph" | "object" | "predicate" | "subject"} reference`
  | `reserved ${"@id value" | "@reverse value" | "term"}`;

/** `value` is the key, IRI, tag or value at fault. */
export type EventListener = (code: EventCode, place: Place, value: Json) => void;

function reasonFor(code: EventCode): string {
  if (/property|blank/.test(code)) return "has no IRI; define it in the context";
  if (code.startsWith("relative")) return "is no absolute IRI";
  if (code.startsWith("reserved")) return "looks like a keyword";
  if (code.startsWith("invalid")) return "is not well-formed";
  return code.startsWith("rdf") ? "loses its direction" : "makes no statement here";
}

export const eventMessage = (code: EventCode, value: Json): string =>
  `${code}: ${quote(value)} ${reasonFor(code)}`;

/** The listener of safe mode. */
export const refuseEvent: EventListener = (code, place, value) => {
  throw new QuadrilleError(code, eventMessage(code, value), { pointer: pointerTo(place) });
};

/** Reports a tag that does not have the general form of BCP 47. */
export function checkLanguage(tag: Json | undefined, place: Place, onEvent: EventListener): void {
  if (typeof tag === "string" && !isLanguageTag(tag)) onEvent("invalid @language value", place, tag);
}

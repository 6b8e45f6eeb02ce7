import type { JsonObject } from "@quadrille/core";
import { parseRdf } from "@quadrille/rdf";
import { checkWritable, distinctQuads, XSD_STRING } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import jsonld from "jsonld";
import { guarded } from "./guard.js";

/** The options of JSON-LD 1.1 API, section 8.4. */
export interface FromRdfOptions {
  readonly useNativeTypes?: boolean;
  readonly useRdfType?: boolean;
  readonly rdfDirection?: "i18n-datatype" | null;
}

/** A term as JSON. jsonld.js wants `_:` before the label of a graph, and before no other. */
function plain(term: Term, mark = ""): object {
  const { termType, value } = term;
  if (term.termType !== "Literal")
    return { termType, value: termType === "BlankNode" ? mark + value : value };
  return { termType, value, language: term.language, datatype: plain(term.datatype) };
}

/** With `useNativeTypes`, jsonld.js gives a plain string its datatype, which section 8.5 leaves out. */
function untypeStrings(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  if (!("@value" in value)) Object.values(value).forEach(untypeStrings);
  else if ("@type" in value && value["@type"] === XSD_STRING) delete value["@type"];
}

/**
 * The W3C conversion of quads, or of N-Quads text, to expanded JSON-LD.
 *
 * @example
 * await fromRdf(graph.dataset, { useNativeTypes: true });
 */
export async function fromRdf(
  input: Iterable<Quad> | string,
  options: FromRdfOptions = {},
): Promise<JsonObject[]> {
  const given = typeof input === "string" ? parseRdf(input, "nquads", { blankPrefix: "" }) : [...input];
  given.forEach(checkWritable);
  const quads = distinctQuads(given).map(({ subject, predicate, object, graph }) => ({
    subject: plain(subject),
    predicate: plain(predicate),
    object: plain(object),
    graph: plain(graph, "_:"),
  }));
  const nodes = await guarded<JsonObject[]>((mask) => jsonld.fromRDF(mask(quads), options));
  if (options.useNativeTypes) untypeStrings(nodes);
  return nodes;
}

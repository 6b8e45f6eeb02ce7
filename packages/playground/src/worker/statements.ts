import type { Diagnostic, Engine, LdDocument } from "@quadrille/core";
import { documentQuads } from "@quadrille/rdf";
import type { Quad } from "@rdfjs/types";
import type { Source } from "./source.js";

/** RDF cannot hold a relative IRI, and pasted text has no address of its own. */
const STAND_IN_BASE = "https://base.example/";

/** The document's quads. Every panel takes them from here, so a blank node has one label in all. */
export function statementsOf(
  engine: Engine,
  { json, options }: Pick<Source, "json" | "options">,
  document: LdDocument = engine.readDocument(json, options),
): { quads: Quad[]; note: string } {
  const losses: Diagnostic[] = [];
  const quads = documentQuads(engine, document, {
    blankPrefix: "b",
    onDiagnostic: (loss) => losses.push(loss),
  });
  if (options.base !== undefined || !losses.some(({ code }) => code === "relative-iri"))
    return { quads, note: losses[0] ? `${losses[0].message}.` : "" };
  const based = statementsOf(engine, { json, options: { ...options, base: STAND_IN_BASE } });
  return {
    ...based,
    note: `Without a base, relative IRIs are resolved against ${STAND_IN_BASE}. ${based.note}`,
  };
}

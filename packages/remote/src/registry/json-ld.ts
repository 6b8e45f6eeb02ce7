import type { ContextLoader, Engine, Json } from "@quadrille/core";
import { goFedQuads, isGoFed } from "@quadrille/owl/internal";
import { OWL, RDFS } from "@quadrille/rdf/internal";
import { as } from "@quadrille/vocab-as";
import type { Quad } from "@rdfjs/types";
import { parseJson } from "../http/documents.js";

/** What ActivityStreams 1 resolves its simple names against. */
export const AS1 = "http://activitystrea.ms/schema/1.0/";

const PARENTS = { "@id": `${RDFS}subClassOf`, "@type": "@vocab" };

/** The terms that definitions use without defining them. A document's own context overrides these. */
const ASSUMED_CONTEXT: Json[] = [
  "https://www.w3.org/ns/activitystreams",
  {
    rdfs: RDFS,
    owl: OWL,
    subClassOf: PARENTS,
    extends: PARENTS,
    Verb: `${AS1}verb`,
    verb: `${AS1}verb`,
    collection: as.Collection.value,
    objectType: `${AS1}objectType`,
    displayName: as.name.value,
  },
];

interface JsonLdOptions {
  readonly engine: Engine;
  readonly base: string | undefined;
  readonly loader?: ContextLoader;
  /** The context that a `Link` header named. */
  readonly contextUrl?: string | null;
}

export async function quadsOfJsonLd(text: string, options: JsonLdOptions): Promise<Quad[]> {
  const { engine, base, loader, contextUrl } = options;
  const json = parseJson(text, base ?? "the text");
  if (isGoFed(json)) return goFedQuads(engine, json, { base, keepIds: true });
  // As the value of a wrapper, a document of any shape is read over the assumed context.
  const wrapper = {
    "@context": contextUrl ? [...ASSUMED_CONTEXT, contextUrl] : ASSUMED_CONTEXT,
    [`${RDFS}member`]: json,
  };
  return engine.toRdf(loader ? await engine.load(wrapper, loader, { base }) : engine.read(wrapper, { base }));
}

import type { ContextLoader, Engine, Json } from "@quadrille/core";
import { readOptionsOf } from "@quadrille/core/internal";
import { goFedQuads, isGoFed } from "@quadrille/owl/internal";
import { OWL, RDFS } from "@quadrille/rdf/internal";
import { as } from "@quadrille/vocab-as";
import { parseJson } from "../http/documents.js";
import { fromStatements, type ReadText, Source } from "./source.js";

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

export async function readJsonLd(text: string, options: JsonLdOptions): Promise<ReadText> {
  const { engine, base, loader, contextUrl } = options;
  const parse = () => parseJson(text, base ?? "the text");
  if (isGoFed(parse()))
    return fromStatements(text, engine, () => goFedQuads(engine, parse() as never, { base, keepIds: true }));
  // As the value of a wrapper, a document of any shape is read over the assumed context.
  const wrapped = () => ({
    "@context": contextUrl ? [...ASSUMED_CONTEXT, contextUrl] : ASSUMED_CONTEXT,
    [`${RDFS}member`]: parse(),
  });
  let bytes = text.length;
  const measuring: ContextLoader = async (url) => {
    const answer = await loader?.(url);
    bytes += JSON.stringify(answer)?.length ?? 0;
    return answer;
  };
  const document = await engine.loadDocument(wrapped(), measuring, { base });
  // These hold the contexts that were fetched.
  const readOptions = readOptionsOf(document);
  const source = new Source(bytes, () => engine.readDocument(wrapped(), readOptions));
  return { quads: engine.toRdf(document), source };
}

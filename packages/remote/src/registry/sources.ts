import type { MIMEType } from "node:util";
import { type ContextLoader, createEngine, type Engine, isNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { linkedContext } from "../context-loader.js";
import { type CachedDocument, type CacheOptions, createDocumentCache } from "../http/cache.js";
import type { HttpClient } from "../http/client.js";
import type { DocumentKind } from "../http/documents.js";
import { isJson, parseMediaType } from "../http/headers.js";
import { documentOf, isSameOrigin, requestUrl } from "../url.js";
import { bytesHeldBy, type TypeDefinition } from "./definition.js";
import { describeTypes } from "./describe.js";
import { readJsonLd } from "./json-ld.js";
import { readTurtle } from "./turtle.js";

const isTurtle = (type: MIMEType | undefined) =>
  ["text/turtle", "application/x-turtle", "application/n-triples"].includes(type?.essence ?? "");
const isReadable = (type: MIMEType | undefined) => isJson(type) || isTurtle(type);

const DEFINITIONS: DocumentKind = {
  name: "JSON-LD, JSON or Turtle",
  // Turtle comes first, since a namespace often answers a request for JSON-LD with its context alone.
  accept:
    "text/turtle, application/ld+json;q=0.9, application/activity+json;q=0.9, application/json;q=0.8, */*;q=0.1",
  matches: isReadable,
  isAlternate: isReadable,
};

/** An engine that can read definitions, which takes ActivityStreams. */
export function withActivityStreams(engine: Engine | undefined): Engine {
  if (!engine) return createEngine({ vocabularies: [as] });
  return engine.term(as.Object.value) ? engine : engine.extend(as);
}

/**
 * Reads the types that a text defines: one definition, a collection of them, or an ontology in JSON-LD or
 * Turtle. It fetches nothing.
 *
 * @example
 * const preload = async () => readTypeDefinitions(await readFile("verbs.json", "utf8"));
 */
export async function readTypeDefinitions(
  text: string,
  options: { readonly engine?: Engine; readonly base?: string } = {},
): Promise<TypeDefinition[]> {
  const { base } = options;
  const engine = withActivityStreams(options.engine);
  const bare = text.replace(/^\uFEFF/, "");
  const read = /^\s*(?:\{|\[\s*(?:\{|\]\s*$))/.test(bare)
    ? await readJsonLd(bare, { engine, base })
    : await readTurtle(bare, base, engine);
  return describeTypes(read, engine);
}

/** What a type that is given as an object says of itself, if it says anything. */
export async function inlineDefinition(
  object: object,
  id: string,
  engine: Engine,
  loader: ContextLoader,
): Promise<TypeDefinition | undefined> {
  const json = isNode(object) ? engine.write(object) : object;
  const read = await readJsonLd(JSON.stringify(json), { engine, base: undefined, loader });
  return describeTypes(read, engine).find((definition) => definition.id === id);
}

/**
 * Whether an answer may define an IRI. Where the request was redirected to another origin, as w3id.org and
 * purl.org do, that origin was handed this one document and not the rest of the first.
 */
function mayDefine(id: string, requested: string, answered: string): boolean {
  return isSameOrigin(requested, answered) ? isSameOrigin(id, requested) : documentOf(id) === requested;
}

/** Gives the function that fetches an IRI, for the definitions that its answer is entitled to give. */
export function createDefinitionFetcher(
  engine: Engine,
  client: HttpClient,
  loader: ContextLoader,
  options: CacheOptions,
): (iri: string) => Promise<readonly TypeDefinition[]> {
  const read = async (document: CachedDocument, requested: string) => {
    const { text, url: base, headers } = document;
    const answer = isTurtle(parseMediaType(headers.get("content-type")))
      ? await readTurtle(text, base, engine)
      : await readJsonLd(text, { engine, base, loader, contextUrl: linkedContext(document) });
    return describeTypes(answer, engine).filter(({ id }) => mayDefine(id, requested, base));
  };
  const load = createDocumentCache(client, DEFINITIONS, read, options, bytesHeldBy);
  return async (iri) => load(requestUrl(iri).href);
}

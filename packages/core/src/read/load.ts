import { limitError } from "../json/limits.js";
import { isText, parseText } from "../json/parse.js";
import { below, TOP } from "../json/place.js";
import { asArray, isObject, type Json } from "../json/values.js";
import { resolveIri } from "../jsonld/iri.js";
import { readRoot } from "./read.js";
import type { EngineState, ReadNode, ReadOptions } from "./reading.js";

/** A fetched document, as a jsonld.js document loader gives it. */
export interface RemoteDocument {
  readonly document: unknown;
  /** Its URL after redirects. */
  readonly documentUrl?: string;
  readonly contextUrl?: string | null;
}

/** Fetches the context document at a URL. Where it rejects, reading skips that context. */
export type ContextLoader = (url: string) => Promise<Json | RemoteDocument | undefined>;

async function fetchContext(url: string, loader: ContextLoader, { limits }: EngineState): Promise<unknown> {
  try {
    const answer = await loader(url);
    const isRemote = isObject(answer) && "document" in answer && !("@context" in answer);
    const { document: body, documentUrl = url } = (
      isRemote ? answer : { document: answer }
    ) as RemoteDocument;
    const document = isText(body) ? parseText(body, limits) : body;
    if (documentUrl === url || !isObject(document) || document["@context"] === undefined) return document;
    const entries = asArray(document["@context"]).map((entry) =>
      typeof entry === "string" ? resolveIri(entry, documentUrl) : entry,
    );
    return { "@context": entries.length === 1 ? entries[0] : entries };
  } catch {
    return undefined;
  }
}

/** Reads, fetches the contexts that were missed, and reads again, until none is. */
export async function load(
  json: Json,
  loader: ContextLoader,
  engine: EngineState,
  options: ReadOptions,
): Promise<ReadNode> {
  const fetched = new Map<string, unknown>();
  const contexts = (url: string): unknown => options.contexts?.(url) ?? fetched.get(url);
  for (;;) {
    const missed = new Set<string>();
    const noting = (url: string): unknown => {
      const document = contexts(url) ?? engine.offline(url);
      if (document === undefined && !fetched.has(url)) missed.add(url);
      return document;
    };
    const { object, reading } = readRoot(json, engine, { ...options, strict: false, contexts: noting });
    if (missed.size === 0) {
      return options.strict
        ? readRoot(json, engine, { ...options, contexts })
        : { object, reading: { ...reading, options: { ...options, contexts } } };
    }
    if (fetched.size + missed.size > engine.limits.maxContexts)
      throw limitError(engine.limits, "maxContexts", below(TOP, "@context"));
    await Promise.all(
      [...missed].map(async (url) => fetched.set(url, await fetchContext(url, loader, engine))),
    );
  }
}

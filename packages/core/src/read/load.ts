import { limitError } from "../json/limits.js";
import { isText, parseText } from "../json/parse.js";
import { below, TOP } from "../json/place.js";
import { asArray, isObject, type Json } from "../json/values.js";
import { resolveIri } from "../jsonld/iri.js";
import { readTops } from "./read.js";
import { type EngineState, type ReadNode, type ReadOptions, repairs } from "./reading.js";

/** A fetched document, as a jsonld.js document loader gives it. */
export interface RemoteDocument {
  readonly document: unknown;
  /** Its URL after redirects. */
  readonly documentUrl?: string;
  readonly contextUrl?: string | null;
}

/** Fetches the context document at a URL. Where it rejects, reading skips that context and says why; an abort ends the reading. */
export type ContextLoader = (url: string) => Promise<Json | RemoteDocument | undefined>;

class Failure {
  constructor(readonly cause: unknown) {}
}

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
  } catch (cause) {
    if ((cause as Error | undefined)?.name === "AbortError") throw cause;
    return new Failure(cause);
  }
}

/** Reads, fetches the contexts that were missed, and reads again, until none is. */
export async function loadTops(
  json: Json,
  loader: ContextLoader,
  engine: EngineState,
  options: ReadOptions,
): Promise<ReadNode[]> {
  const fetched = new Map<string, unknown>();
  let missed: Set<string> | undefined;
  const contexts = (url: string): unknown => {
    const document = options.contexts?.(url) ?? fetched.get(url) ?? engine.offline(url);
    if (document instanceof Failure) throw document.cause;
    if (document === undefined && !fetched.has(url)) missed?.add(url);
    return document;
  };
  const wanted = { ...options, contexts };
  // Only lenient reading goes on past a missing context, and so finds all of them.
  const lenient = options.strict || !repairs(options) ? { ...wanted, strict: false, repair: true } : wanted;
  for (;;) {
    missed = new Set();
    const tops = readTops(json, engine, lenient);
    const urls = [...missed];
    missed = undefined;
    if (urls.length === 0) return lenient === wanted ? tops : readTops(json, engine, wanted);
    if (fetched.size + urls.length > engine.limits.maxContexts)
      throw limitError(engine.limits, "maxContexts", below(TOP, "@context"));
    await Promise.all(urls.map(async (url) => fetched.set(url, await fetchContext(url, loader, engine))));
  }
}

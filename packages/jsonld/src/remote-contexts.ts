// Core asks for a context synchronously, and a document loader answers later. These contexts stand between the two.
import type { Json, JsonObject } from "@quadrille/core";
import { asArray, hasScheme, isObject, quote, reasonOf, resolveIri } from "@quadrille/core/internal";
import { JsonLdError } from "./errors.js";
import type { DocumentLoader, RemoteDocument } from "./types.js";

/** As many as jsonld.js keeps. */
const MAX_STATIC = 100;

/** The contexts that a loader has tagged `static`, by URL. They answer for every later call, whatever its loader. */
export type StaticContexts = Map<string, JsonObject>;

/** Thrown through core, to end a run that needs a context which is not loaded yet. */
const NOT_LOADED = new Error("the context is not loaded yet");

/** A context whose URLs, those of scoped contexts too, are resolved against where it was found. */
function withResolvedUrls(context: Json, base: string): Json {
  if (typeof context === "string") return resolveIri(context, base);
  if (Array.isArray(context)) return context.map((entry) => withResolvedUrls(entry, base));
  if (!isObject(context)) return context;
  return Object.fromEntries(
    Object.entries(context).map(([term, value]) => {
      if (term === "@import") return [term, withResolvedUrls(value, base)];
      if (!isObject(value) || value["@context"] === undefined) return [term, value];
      return [term, { ...value, "@context": withResolvedUrls(value["@context"], base) }];
    }),
  );
}

/** It is a new object each time, so that core looks for changes: a loader may change the document that it gave. */
function contextDocument(url: string, document: unknown, answer: RemoteDocument): JsonObject | JsonLdError {
  if (!isObject(document)) {
    const message = `the context ${quote(url)} is no JSON object, but ${quote(document)}`;
    return new JsonLdError(message, "jsonld.InvalidUrl", { code: "invalid remote context", url });
  }
  const { documentUrl, contextUrl } = answer;
  let { "@context": context = {} } = document;
  if (contextUrl) context = [...asArray(context), contextUrl];
  return {
    "@context": documentUrl && documentUrl !== url ? withResolvedUrls(context, documentUrl) : context,
  };
}

/** The remote contexts of one call. Its loader is asked once for each URL, and for one at a time. */
export class RemoteContexts {
  private readonly loaded = new Map<string, JsonObject | JsonLdError>();
  /** The URL that ended the last run. */
  missed: string | undefined;

  constructor(
    private readonly loader: DocumentLoader,
    private readonly statics: StaticContexts,
    private readonly maxContexts: number,
  ) {}

  /** Core's option `contexts`. */
  readonly get = (url: string): JsonObject => {
    const found = this.find(url);
    if (found === undefined) this.missed = url;
    if (found === undefined || found instanceof JsonLdError) throw found ?? NOT_LOADED;
    return found;
  };

  /**
   * The first URL that a context needs and that is not loaded, as far as that shows without processing it. Loading
   * these beforehand spares nearly every run that would end at one.
   */
  firstNeededBy(context: unknown, seen: string[] = []): string | undefined {
    for (const entry of asArray(context)) {
      if (typeof entry !== "string" || !hasScheme(entry) || seen.includes(entry)) continue;
      const found = this.find(entry);
      if (found === undefined) return entry;
      // The run will fail here, and needs nothing after it.
      if (found instanceof JsonLdError) return undefined;
      seen.push(entry);
      const needed = this.firstNeededBy(found["@context"], seen);
      if (needed !== undefined) return needed;
    }
    return undefined;
  }

  /** A failure is kept, for core to meet where the context stands. */
  async load(url: string): Promise<void> {
    const { loaded, loader, statics, maxContexts } = this;
    this.missed = undefined;
    if (loaded.size >= maxContexts) {
      const message = `the input names more than ${maxContexts} remote contexts; the option maxContexts raises the limit`;
      throw new JsonLdError(message, "jsonld.ContextUrlError", {
        code: "context overflow",
        option: "maxContexts",
      });
    }
    try {
      const answer = await loader(url);
      const { document, tag } = answer;
      const context = contextDocument(
        url,
        typeof document === "string" ? JSON.parse(document) : document,
        answer,
      );
      loaded.set(url, context);
      if (tag !== "static" || context instanceof JsonLdError) return;
      if (statics.size >= MAX_STATIC) statics.delete(statics.keys().next().value as string);
      statics.set(url, context);
    } catch (cause) {
      const message = `the context ${quote(url)} did not load: ${reasonOf(cause)}`;
      loaded.set(
        url,
        new JsonLdError(message, "jsonld.InvalidUrl", { code: "loading remote context failed", url, cause }),
      );
    }
  }

  private find(url: string): JsonObject | JsonLdError | undefined {
    return this.loaded.get(url) ?? this.statics.get(url);
  }
}

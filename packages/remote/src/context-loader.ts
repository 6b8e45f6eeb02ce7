import type { MIMEType } from "node:util";
import { type Json, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { recode } from "./errors.js";
import { type CachedDocument, type CacheOptions, createDocumentCache } from "./http/cache.js";
import { defaultClient, type HttpClient } from "./http/client.js";
import { checkValues, type DocumentKind, parseJson } from "./http/documents.js";
import { isJson, isJsonLd, parseLinks, parseMediaType } from "./http/headers.js";
import { requestUrl } from "./url.js";

export interface ContextLoaderOptions extends CacheOptions {
  readonly client?: HttpClient;
  /** The most JSON values in a document. The default is 100,000, or one for each 20 characters if that is more. */
  readonly maxValues?: number;
}

/** JSON-LD's `RemoteDocument`. */
export interface LoadedDocument {
  /** The parsed JSON. It is shared with the cache, so do not change it. */
  readonly document: Json;
  /** Where it was found, after redirects. */
  readonly documentUrl: string;
  /** The context that a `Link` header gives to plain JSON. */
  readonly contextUrl: string | null;
}

const isHtml = (type: MIMEType | undefined): boolean =>
  type?.essence === "text/html" || type?.essence === "application/xhtml+xml";

const JSON_LD: DocumentKind = {
  name: "JSON-LD, JSON or HTML",
  accept: "application/ld+json, application/json;q=0.9, */*;q=0.1",
  matches: isJson,
  isAlternate: isJsonLd,
  isFallback: isHtml,
};

const CONTEXT_PROFILE = "http://www.w3.org/ns/json-ld#context";
const MULTIPLE_LINKS = "multiple context link headers";

/** The context that a response's `Link` header names (JSON-LD 1.1 API, 9.4.1). */
export function linkedContext({ url, headers }: CachedDocument): string | null {
  if (isJsonLd(parseMediaType(headers.get("content-type")))) return null;
  const [link, another] = parseLinks(headers.get("link")).filter(({ relations }) =>
    relations.includes(CONTEXT_PROFILE),
  );
  if (another) throw new QuadrilleError(MULTIPLE_LINKS, `${quote(url)} links to more than one context`);
  return link ? requestUrl(link.target, url).href : null;
}

/** Gives the document for a URL's fragment, which matters only in a page. */
type ByFragment = (fragment: string) => LoadedDocument;

async function readDocument(found: CachedDocument, maxValues: number | undefined): Promise<ByFragment> {
  const { url, text, bytes } = found;
  const contentType = found.headers.get("content-type") ?? undefined;
  if (!isHtml(parseMediaType(contentType ?? null))) {
    const loaded = {
      document: parseJson(text, url, maxValues),
      documentUrl: url,
      contextUrl: linkedContext(found),
    };
    return () => loaded;
  }
  checkValues(text, url, maxValues);
  const { extractJsonLd } = await import("@quadrille/html");
  const extract: ByFragment = (fragment) => {
    const { document, base = url } = extractJsonLd(bytes, {
      url: url + fragment,
      contentType,
      profile: CONTEXT_PROFILE,
    });
    return { document, documentUrl: base, contextUrl: null };
  };
  // An engine compiles a context once if it is given the same object each time.
  let first: LoadedDocument | undefined;
  return (fragment) => {
    if (fragment) return extract(fragment);
    first ??= extract("");
    return first;
  };
}

/**
 * Makes a loader of remote contexts and documents, by the rules of JSON-LD 1.1 and with an HTTP cache.
 *
 * @example
 * const loader = createContextLoader({ client });
 * const note = await engine.load(body, loader);
 */
export function createContextLoader(
  options: ContextLoaderOptions = {},
): (url: string) => Promise<LoadedDocument> {
  const read = (found: CachedDocument) => readDocument(found, options.maxValues);
  const load = createDocumentCache(options.client ?? defaultClient, JSON_LD, read, options);
  return async (url) => {
    try {
      return { ...(await load(requestUrl(url).href))(/#.+/s.exec(url)?.[0] ?? "") };
    } catch (error) {
      if (error instanceof QuadrilleError && error.code === MULTIPLE_LINKS) throw error;
      throw recode("loading document failed", "cannot load a JSON-LD document", error);
    }
  };
}

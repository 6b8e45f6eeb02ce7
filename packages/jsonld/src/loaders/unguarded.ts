// `#network` outside Node, where the platform decides what `fetch` may reach.
import { QuadrilleError } from "@quadrille/core";
import { asArray, quote } from "@quadrille/core/internal";
import type { LoaderOptions, RemoteDocument } from "../types.js";
import { buildHeaders, parseLinkHeader } from "./headers.js";

const CONTEXT_RELATION = "http://www.w3.org/ns/json-ld#context";
const JSON_LD = "application/ld+json";

/** The LoadDocumentCallback of the JSON-LD 1.1 API, section 9.4.1, for JSON. */
export function createLoad({
  client = fetch,
  headers,
}: LoaderOptions): (url: string) => Promise<RemoteDocument> {
  async function load(url: string, followsAlternate: boolean): Promise<RemoteDocument> {
    const response = await client(url, { headers: buildHeaders(headers) });
    const { ok, status } = response;
    if (!ok) throw Object.assign(new Error(`${quote(url)} answered with status ${status}`), { status });
    const documentUrl = response.url || url;
    const [type = ""] = /^[^\s;]*/.exec(response.headers.get("content-type")?.toLowerCase() ?? "") ?? [];
    const links = parseLinkHeader(response.headers.get("link") ?? "");
    const alternate = asArray(links.alternate ?? []).find((link) => link.type === JSON_LD);
    if (alternate && followsAlternate && !/[/+]json$/.test(type))
      return load(new URL(alternate.target as string, documentUrl).href, false);
    const [context, another] = type === JSON_LD ? [] : asArray(links[CONTEXT_RELATION] ?? []);
    if (another)
      throw new QuadrilleError(
        "multiple context link headers",
        `${quote(url)} links to more than one context`,
      );
    const contextUrl = context ? new URL(context.target as string, documentUrl).href : null;
    return { contextUrl, documentUrl, document: await response.json() };
  }
  return (url) => load(url, true);
}

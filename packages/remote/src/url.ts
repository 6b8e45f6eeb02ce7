import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { LRUCache } from "lru-cache";

function parseHttpUrl(text: string, base?: string | URL): URL | undefined {
  const url = URL.parse(text, base?.toString());
  return url?.protocol === "https:" || url?.protocol === "http:" ? url : undefined;
}

/** The URL to request for an IRI: absolute, HTTP, and without its fragment. */
export function requestUrl(iri: string | URL, base?: string | URL): URL {
  const url = parseHttpUrl(String(iri), base);
  if (!url) throw new QuadrilleError("invalid-url", `${quote(String(iri))} is no http or https URL`);
  if (url.username || url.password) {
    throw new QuadrilleError(
      "invalid-url",
      `a URL on ${url.host} holds a user name or password; send credentials in a header`,
    );
  }
  url.hash = "";
  return url;
}

function parseOrigin(iri: string): string | undefined {
  const url = parseHttpUrl(iri);
  return url && `${url.protocol}//${url.hostname.replace(/\.$/, "")}:${url.port}`;
}

/** An inbox compares the same few origins many times for each post. */
const origins = new LRUCache<string, string>({ max: 1000 });

function originOf(iri = ""): string | undefined {
  const [start] = /^https?:\/\/[a-z\d.:-]{1,260}(?=\/|$)/.exec(iri) ?? [];
  if (start === undefined) return parseOrigin(iri);
  let origin = origins.get(start);
  if (origin === undefined) {
    origin = parseOrigin(start);
    // The key is made anew, since a part of a string keeps all of it in memory.
    origins.set([...start].join(""), origin);
  }
  return origin;
}

/**
 * Whether two IRIs share scheme, host and port, however those are spelled. Only HTTP URLs have an origin.
 *
 * @example
 * isSameOrigin("https://Social.example:443/a", "https://social.example/b"); // true
 */
export function isSameOrigin(first: string | undefined, second: string | undefined): boolean {
  const origin = originOf(first);
  return origin !== undefined && origin === originOf(second);
}

/** What an IRI names apart from its fragment, in one spelling. */
export function documentOf(iri: string): string {
  return (parseHttpUrl(iri)?.href ?? iri).split("#", 1)[0] as string;
}

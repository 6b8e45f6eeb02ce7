import type { MIMEType } from "node:util";
import { type Json, QuadrilleError } from "@quadrille/core";
import { checkValueCount, quote, reasonOf } from "@quadrille/core/internal";
import { checkLimits, HttpStatusError } from "../errors.js";
import { requestUrl } from "../url.js";
import type { HttpClient, HttpRequestInit } from "./client.js";
import { mediaTypeOf, parseLinks } from "./headers.js";
import { checkNoDowngrade } from "./redirects.js";

/** A kind of document, by its media types. */
export interface DocumentKind {
  /** As a message names it. */
  readonly name: string;
  /** The `Accept` header that asks for it. */
  readonly accept: string;
  matches(type: MIMEType | undefined): boolean;
  /** Whether an alternate link of this type is to be followed from a response that does not match. */
  isAlternate(type: MIMEType | undefined): boolean;
  /** Whether a response that does not match, and has no alternate link, will do all the same. */
  isFallback?(type: MIMEType | undefined): boolean;
}

export interface Fetched {
  /** The last URL requested. */
  readonly url: string;
  readonly response: Response;
}

export interface DocumentRequest extends Pick<HttpRequestInit, "sign" | "signal"> {
  /** The headers of a conditional request, to which 304 is a good answer. */
  readonly validators?: Readonly<Record<string, string>>;
}

/** Gets a document of one kind, through at most one alternate link. Any other answer is an error. */
export async function fetchDocument(
  client: HttpClient,
  iri: string | URL,
  kind: DocumentKind,
  { validators, sign, signal }: DocumentRequest = {},
): Promise<Fetched> {
  const get = async ({ href }: URL): Promise<Fetched> => {
    const response = await client(href, { headers: { accept: kind.accept, ...validators }, sign, signal });
    // A response that an application's own client constructed has no URL.
    const url = response.url || href;
    if (response.ok || (validators && response.status === 304)) return { url, response };
    throw new HttpStatusError(url, response.status);
  };
  const isWanted = ({ response }: Fetched) => response.status === 304 || kind.matches(mediaTypeOf(response));

  let fetched = await get(requestUrl(iri));
  if (isWanted(fetched)) return fetched;
  const alternate = parseLinks(fetched.response.headers.get("link")).find(
    ({ relations, type }) => relations.includes("alternate") && kind.isAlternate(type),
  );
  if (alternate) {
    const target = requestUrl(alternate.target, fetched.url);
    checkNoDowngrade(fetched.url, target);
    fetched = await get(target);
    if (isWanted(fetched)) return fetched;
  }
  if (kind.isFallback?.(mediaTypeOf(fetched.response))) return fetched;
  const type = fetched.response.headers.get("content-type");
  throw new QuadrilleError(
    "wrong-media-type",
    `${quote(fetched.url)} answered with ${type ? quote(type) : "no media type"}, not ${kind.name}`,
  );
}

/** Real documents have some dozens of characters for each value, and so pass at any size that the client allows. */
const defaultMaxValues = (text: string) => Math.max(100_000, Math.floor(text.length / 20));

/** Refuses a fetched text that would take a hundred times its size once it is read. */
export function checkValues(text: string, url: string, maxValues = defaultMaxValues(text)): void {
  checkLimits({ maxValues });
  checkValueCount(text, maxValues, quote(url));
}

export function parseJson(text: string, name: string, maxValues?: number): Json {
  checkValues(text, name, maxValues);
  try {
    return JSON.parse(text);
  } catch (error) {
    // With no `cause`: it would keep the whole text in memory for as long as the failure is remembered.
    throw new QuadrilleError("invalid-json", `${quote(name)} is not JSON: ${quote(reasonOf(error))}`);
  }
}

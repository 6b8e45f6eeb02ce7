import { type Json, type JsonObject, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { HttpStatusError } from "./errors.js";
import { namesLoopback } from "./http/addresses.js";
import { defaultClient, type HttpClient } from "./http/client.js";
import { type DocumentKind, fetchDocument, parseJson } from "./http/documents.js";
import { isActivityJson, parseMediaType } from "./http/headers.js";
import { checkNoDowngrade } from "./http/redirects.js";
import { requestUrl } from "./url.js";

export interface WebFingerOptions {
  readonly client?: HttpClient;
  readonly signal?: AbortSignal;
}

export interface WebFingerLink {
  readonly rel: string;
  readonly type: string | undefined;
  readonly href: string | undefined;
  readonly template: string | undefined;
}

/** What a host says of an account (RFC 7033, 4.4). */
export interface WebFingerRecord {
  readonly subject: string | undefined;
  readonly aliases: readonly string[];
  readonly links: readonly WebFingerLink[];
  /** The URL of its ActivityPub actor; for `!name@host`, of the group. */
  readonly actor: string | undefined;
}

const JRD: DocumentKind = {
  name: "application/jrd+json",
  accept: "application/jrd+json, application/json;q=0.9",
  // A static site often serves its one record as a file of unknown type.
  matches: (type) => type?.essence !== "text/html",
  isAlternate: () => false,
};

const HOST_META: DocumentKind = {
  name: "application/xrd+xml",
  accept: "application/xrd+xml",
  matches: () => true,
  isAlternate: () => false,
};

/** Splits `@user@host`, `!group@host`, `user@host` or `acct:user@host` into the resource and the origin to ask. */
function parseHandle(handle: string): { resource: string; origin: URL } {
  const [, user, host] = /^(?:acct:)?[@!]?([^\s@/:]+)@([^\s@/\\?#]+)$/i.exec(String(handle).trim()) ?? [];
  const secure = host && URL.parse(`https://${host}`);
  if (!secure) {
    throw new QuadrilleError(
      "invalid-handle",
      `${quote(handle)} is no handle; write it as @user@host or !group@host`,
    );
  }
  // A server under development has no certificate. The client decides whether it may be reached at all.
  const origin = namesLoopback(secure) ? new URL(`http://${host}`) : secure;
  return { resource: `acct:${user}@${origin.host}`, origin };
}

/** The `lrdd` template of a host-meta document (RFC 6415). */
function lrddTemplate(xml: string): string | undefined {
  const link = xml.split("<").find((tag) => /^Link\s/.test(tag) && /\srel=["']lrdd["']/.test(tag));
  return link?.match(/\stemplate=["']([^"']*)/)?.[1]?.replaceAll("&amp;", "&");
}

const asObject = (value: Json | undefined): JsonObject | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
const asString = (value: Json | undefined) => (typeof value === "string" ? value : undefined);
const asArray = (value: Json | undefined) => (Array.isArray(value) ? value : []);

/** Lemmy gives each link the type of its actor. */
const TYPE = "https://www.w3.org/ns/activitystreams#type";

export const namesGroup = (handle: string): boolean => /^\s*(?:acct:)?!/i.test(handle);

/** Where a user and a group share a name, Lemmy lists both, the group last. */
function actorIn(links: readonly Json[], wantsGroup: boolean): string | undefined {
  const actors = links.flatMap((value) => {
    const { rel, type, href, properties } = asObject(value) ?? {};
    const isActor = rel === "self" && asString(href) && isActivityJson(parseMediaType(asString(type)));
    return isActor ? { href: href as string, type: asObject(properties)?.[TYPE] } : [];
  });
  if (!wantsGroup) return (actors.find(({ type }) => type !== "Group") ?? actors[0])?.href;
  return (actors.find(({ type }) => type === "Group") ?? actors.findLast(({ type }) => !type))?.href;
}

function readRecord(json: Json, url: string, wantsGroup: boolean): WebFingerRecord {
  const record = asObject(json);
  if (!record) throw new QuadrilleError("invalid-response", `${quote(url)} is no WebFinger record`);
  const links = asArray(record.links).flatMap((value) => {
    const { rel, type, href, template } = asObject(value) ?? {};
    if (typeof rel !== "string") return [];
    return { rel, type: asString(type), href: asString(href), template: asString(template) };
  });
  return {
    subject: asString(record.subject),
    aliases: asArray(record.aliases).filter((alias) => typeof alias === "string"),
    links,
    actor: actorIn(asArray(record.links), wantsGroup),
  };
}

/**
 * Asks a handle's host about the account.
 *
 * @example
 * const { actor } = await webFinger("@alice@social.example", { client });
 */
export async function webFinger(handle: string, options: WebFingerOptions = {}): Promise<WebFingerRecord> {
  const { client = defaultClient, signal } = options;
  const { resource, origin } = parseHandle(handle);
  const get = (url: URL, kind: DocumentKind) => fetchDocument(client, url, kind, { signal, sign: null });
  const queryBy = (template: string) =>
    requestUrl(template.replace("{uri}", encodeURIComponent(resource)), origin);
  const ask = async (query: URL) => {
    checkNoDowngrade(origin.href, query);
    const { url, response } = await get(query, JRD);
    return readRecord(parseJson(await response.text(), url), url, namesGroup(handle));
  };

  const usual = queryBy("/.well-known/webfinger?resource={uri}");
  try {
    return await ask(usual);
  } catch (error) {
    if (!(error instanceof HttpStatusError) || error.status !== 404) throw error;
    // A domain whose server runs on another host may say so in host-meta alone.
    const template = await get(new URL("/.well-known/host-meta", origin), HOST_META).then(
      async ({ response }) => lrddTemplate(await response.text()),
      () => signal?.throwIfAborted(),
    );
    if (!template || queryBy(template).href === usual.href) throw error;
    return ask(queryBy(template));
  }
}

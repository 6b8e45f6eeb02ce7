// WebFinger (RFC 7033), host-meta (RFC 6415) and NodeInfo.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { contextOf } from "../application/layer.js";
import { gone } from "../errors.js";
import { idOf } from "../nodes.js";
import type { Site } from "../site.js";
import { findByHandle } from "../state/accounts.js";
import { setOf } from "../state/names.js";
import { findLocal, isKind } from "../state/objects.js";
import type { WebFingerLink } from "./discovery-types.js";
import { ACTIVITY_JSON, jsonResponse } from "./responses.js";

const OPEN = { "access-control-allow-origin": "*" };
const SCHEMA = "http://nodeinfo.diaspora.software/ns/schema/";
const VERSIONS = ["2.1", "2.0"];
const SOFTWARE = { name: "quadrille", version: "0.1.0" };

async function actorFor(site: Site, resource: string) {
  if (/^https?:/i.test(resource)) return findLocal(site, site.store, resource);
  const [name = "", domain, more] = resource.replace(/^(acct:)?@?/i, "").split("@");
  const isOurs = [site.handleDomain, new URL(site.origin).host].includes(domain?.toLowerCase() ?? "");
  return isOurs && more === undefined ? findByHandle(site, site.store, name) : undefined;
}

const PROFILE_PAGE = "http://webfinger.net/rel/profile-page";

/** The actor's first `url` that is a web page. */
function profilePageOf(profile: LdNode): string | undefined {
  const pages = profile.all(as.url).filter((url) => (url.get(as.mediaType) ?? "text/html") === "text/html");
  return pages.map(idOf).find((id) => id !== undefined && /^https?:/i.test(id));
}

async function webFinger(site: Site, query: URLSearchParams): Promise<Response> {
  const host = site.handleDomain;
  const resource = query.get("resource");
  if (!resource) throw new QuadrilleError("invalid-query", `give a resource, such as acct:name@${host}`);
  const actor = await actorFor(site, resource);
  if (!actor || actor.owner !== actor.id)
    throw new QuadrilleError("not-found", `${quote(resource)} is no actor here`);
  if (isKind(actor, "tombstone")) throw gone(resource);
  const profile = site.engine.read(actor.json);
  const page = profilePageOf(profile);
  const links: WebFingerLink[] = [
    { rel: "self", type: ACTIVITY_JSON, href: actor.id },
    ...(page === undefined ? [] : [{ rel: PROFILE_PAGE, type: "text/html", href: page }]),
    ...((await site.options.webFingerLinks?.(profile, contextOf(site.store))) ?? []),
  ];
  const wanted = query.getAll("rel");
  const record = {
    subject: `acct:${profile.get(as.preferredUsername)}@${host}`,
    aliases: [actor.id],
    links: links.filter(({ rel }) => wanted.length === 0 || wanted.includes(rel)),
  };
  return jsonResponse(record, "application/jrd+json", OPEN);
}

async function nodeInfo(site: Site, version: string): Promise<Response> {
  const { name, version: release } = site.options.software ?? SOFTWARE;
  const { nodeInfo: given = {} } = site.options;
  const fields = typeof given === "function" ? await given(contextOf(site.store)) : given;
  const { openRegistrations = false, usage, metadata = {} } = fields;
  const total = usage?.users?.total ?? (await site.store.countItems(setOf.users));
  const document = {
    version,
    software: { name, version: release },
    protocols: ["activitypub"],
    services: { inbound: [], outbound: [] },
    openRegistrations,
    usage: { ...usage, users: { ...usage?.users, total } },
    metadata,
  };
  return jsonResponse(document, `application/json; profile="${SCHEMA}${version}#"`, OPEN);
}

/** Says where WebFinger is. Older servers ask this first, and a `handleDomain` can redirect to it. */
function hostMeta({ origin }: Site, isJson: boolean): Response {
  const link = {
    rel: "lrdd",
    type: "application/jrd+json",
    template: `${origin}/.well-known/webfinger?resource={uri}`,
  };
  if (isJson) return jsonResponse({ links: [link] }, "application/json", OPEN);
  const xml = `<?xml version="1.0" encoding="UTF-8"?>
<XRD xmlns="http://docs.oasis-open.org/ns/xri/xrd-1.0">
  <Link rel="${link.rel}" type="${link.type}" template="${link.template}"/>
</XRD>
`;
  return new Response(xml, { headers: { "content-type": "application/xrd+xml; charset=utf-8", ...OPEN } });
}

/** Answers a GET of one of the discovery paths. */
export async function discover(site: Site, { pathname, searchParams }: URL): Promise<Response | undefined> {
  if (pathname === "/.well-known/webfinger") return webFinger(site, searchParams);
  if (/^\/\.well-known\/host-meta(\.json)?$/.test(pathname))
    return hostMeta(site, pathname.endsWith(".json"));
  if (pathname === "/.well-known/nodeinfo") {
    const links = VERSIONS.map((version) => ({
      rel: SCHEMA + version,
      href: `${site.origin}/nodeinfo/${version}`,
    }));
    return jsonResponse({ links }, "application/json", OPEN);
  }
  const version = VERSIONS.find((each) => pathname === `/nodeinfo/${each}`);
  return version === undefined ? undefined : nodeInfo(site, version);
}

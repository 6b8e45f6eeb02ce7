// WebFinger (RFC 7033) and NodeInfo.
import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { gone } from "../errors.js";
import type { Site } from "../site.js";
import { findByHandle } from "../state/accounts.js";
import { setOf } from "../state/names.js";
import { findLocal, isKind } from "../state/objects.js";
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

async function webFinger(site: Site, query: URLSearchParams): Promise<Response> {
  const host = site.handleDomain;
  const resource = query.get("resource");
  if (!resource) throw new QuadrilleError("invalid-query", `give a resource, such as acct:name@${host}`);
  const actor = await actorFor(site, resource);
  if (!actor || actor.owner !== actor.id)
    throw new QuadrilleError("not-found", `${quote(resource)} is no actor here`);
  if (isKind(actor, "tombstone")) throw gone(resource);
  const name = site.engine.read(actor.json).get(as.preferredUsername);
  const links = [{ rel: "self", type: ACTIVITY_JSON, href: actor.id }];
  const wanted = query.getAll("rel");
  const record = {
    subject: `acct:${name}@${host}`,
    aliases: [actor.id],
    links: links.filter(({ rel }) => wanted.length === 0 || wanted.includes(rel)),
  };
  return jsonResponse(record, "application/jrd+json", OPEN);
}

async function nodeInfo(site: Site, version: string): Promise<Response> {
  const { name, version: release } = site.options.software ?? SOFTWARE;
  const document = {
    version,
    software: { name, version: release },
    protocols: ["activitypub"],
    services: { inbound: [], outbound: [] },
    openRegistrations: false,
    usage: { users: { total: await site.store.countItems(setOf.users) } },
    metadata: {},
  };
  return jsonResponse(document, `application/json; profile="${SCHEMA}${version}#"`, OPEN);
}

/** Answers a GET of one of the discovery paths. */
export async function discover(site: Site, { pathname, searchParams }: URL): Promise<Response | undefined> {
  if (pathname === "/.well-known/webfinger") return webFinger(site, searchParams);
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

import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import type { KeySource } from "@quadrille/signatures";
import { siteReadBy } from "../application/layered-store.js";
import { codeOf } from "../errors.js";
import type { Network } from "../network.js";
import type { Site } from "../site.js";
import { keyOf } from "../state/names.js";
import { canRead, find, isKind } from "../state/objects.js";
import { discover } from "./discovery.js";
import { checkOwnerExists, get } from "./get.js";
import { viewerOf } from "./identity.js";
import { postToInbox, postToOutbox } from "./post.js";
import { acceptance, hasActivityBody, isForm } from "./requests.js";
import { errorResponse, Refusal } from "./responses.js";

const notFound = () => new QuadrilleError("not-found", "there is nothing here");

const notAllowed = (allow: string, message: string) =>
  new Refusal(405, "method-not-allowed", message, { allow });

/**
 * Whether a private object could have this path. Any other is answered with no look at the signature: GoToSocial
 * probes other APIs' paths before it serves a key, and signs the probes with that very key.
 */
async function mayBeObject({ options, store }: Site, { pathname }: URL, accepts: "name" | "anything") {
  if (/^\/(activities|objects)\//.test(pathname)) return true;
  if (accepts !== "name") return false;
  return (
    (options.ids?.object ?? options.ids?.collection ?? (await store.getValues([keyOf.hasImports]))[0]) !==
    undefined
  );
}

async function getStored(
  site: Site,
  keys: KeySource,
  request: Request,
  url: URL,
  accepts: "name" | "anything",
) {
  const stored = await find(site.store, site.origin + url.pathname);
  // A key fetch must not tell a missing object from a private one.
  if (!stored && (await mayBeObject(site, url, accepts))) await viewerOf(site, keys, request);
  return stored && get(site, keys, request, stored);
}

/** The application's functions are told who asks, so that is found out first. */
async function getForReader(caller: Site, keys: KeySource, request: Request, id: string) {
  const asked = viewerOf(caller, keys, request);
  const reader = await asked.catch((error: unknown) => {
    if (codeOf(error) !== "key-unavailable") throw error;
    return undefined;
  });
  const site = siteReadBy(caller, reader);
  const stored = await find(site.store, id);
  const response = stored && (await get(site, keys, request, stored, asked));
  // While the key cannot be fetched, what is missing fails as what is private does.
  if (!response) await asked;
  return response;
}

async function routeGet(site: Site, network: Network, request: Request, url: URL) {
  const discovered = await discover(site, url);
  const accepts = acceptance(request);
  if (discovered || !accepts) return discovered;
  const id = site.origin + url.pathname;
  if (id === site.ids.sharedInbox) {
    if (accepts !== "name" && site.options.fallThrough) return undefined;
    throw notAllowed(site.federating ? "POST" : "", "the shared inbox cannot be read");
  }
  const keys = network.keys.forGet;
  const response = await (site.application.asksForReader(id)
    ? getForReader(site, keys, request, id)
    : getStored(site, keys, request, url, accepts));
  if (!response && accepts === "name") throw notFound();
  return response;
}

/** A sender takes 404 or 410 for the end of an inbox, so what a hook or handler finds missing is the server's failure. */
function rethrowFromLiveInbox(error: unknown): never {
  if (codeOf(error) !== "gone" && codeOf(error) !== "not-found") throw error;
  throw new Error(reasonOf(error), { cause: error });
}

async function routePost(site: Site, network: Network, request: Request, url: URL) {
  if (isForm(request)) return undefined;
  const id = site.origin + url.pathname;
  const isShared = id === site.ids.sharedInbox;
  const stored = isShared ? undefined : await find(site.store, id);
  if (isShared || isKind(stored, "inbox")) {
    if (!site.federating) throw notAllowed(isShared ? "" : "GET, HEAD", "this server does not federate");
    if (stored) await checkOwnerExists(site, stored);
    return postToInbox(site, network, request, stored).catch(rethrowFromLiveInbox);
  }
  if (stored && isKind(stored, "outbox")) {
    if (!site.social) throw notAllowed("GET, HEAD", "this server takes no posts from clients");
    return postToOutbox(site, network, request, stored);
  }
  if (!hasActivityBody(request)) return undefined;
  if (!stored || !(await canRead(site, site.store, stored, undefined))) throw notFound();
  throw notAllowed("GET, HEAD", "only inboxes and outboxes take a POST");
}

/** The request's own host is not looked at, so a proxy may change it. */
export async function handle(site: Site, network: Network, request: Request): Promise<Response | undefined> {
  const { method } = request;
  const route = method === "POST" ? routePost : method === "GET" || method === "HEAD" ? routeGet : undefined;
  if (!route) return undefined;
  const url = new URL(request.url);
  const response = await route(site, network, request, url).catch((error: unknown) =>
    site.options.fallThrough && codeOf(error) === "not-found"
      ? undefined
      : errorResponse(site, url.pathname, error),
  );
  return response && method === "HEAD" ? new Response(null, response) : response;
}

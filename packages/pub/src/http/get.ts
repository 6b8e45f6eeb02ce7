import type { LdNode } from "@quadrille/core";
import type { KeySource } from "@quadrille/signatures";
import { membersOf } from "../application/layer.js";
import { removeBlind } from "../blind.js";
import { codeOf, gone } from "../errors.js";
import type { Site } from "../site.js";
import { storedIdOf } from "../state/accounts.js";
import { withCurrentKeys } from "../state/keys.js";
import { INSTANCE_NAME } from "../state/names.js";
import { canRead, isCollection, isKind, present } from "../state/objects.js";
import type { StoredObject } from "../store.js";
import { applicationCollectionFor, applicationPageFor } from "./application-collections.js";
import { collectionFor, pageFor, type View } from "./collections.js";
import { isFeatured, withItemsInline } from "./featured.js";
import { isAuthorized, viewerOf } from "./identity.js";
import { mediaTypeFor } from "./requests.js";
import { jsonResponse } from "./responses.js";

/** The instance actor is open to all, or two servers would fetch each other's keys for ever. */
const isInstanceActor = async (site: Site, stored: StoredObject) =>
  isKind(stored, "actor") && (await storedIdOf(site.store, INSTANCE_NAME)) === stored.id;

/** All that an actor had goes with it. */
export async function checkOwnerExists({ store }: Site, { owner }: StoredObject): Promise<void> {
  if (isKind(await store.getObject(owner), "tombstone")) throw gone(owner);
}

/** Whether nobody but its owner sees more of a public collection than everyone does. */
const differsOnlyForOwner = (stored: StoredObject, page: string | null): boolean =>
  isKind(stored, "inbox", "liked") || (isKind(stored, "outbox") && page === null);

async function documentFor(view: View, page: string | null): Promise<LdNode | undefined> {
  const { site, collection: stored, mayRead } = view;
  if (isKind(stored, "actor")) return withCurrentKeys(site, site.engine.read(stored.json));
  if (!isCollection(stored)) return present(site, site.store, stored, mayRead);
  const members = await membersOf(site.store, stored.id);
  const pageAt = (at: string) => (members ? applicationPageFor(view, members, at) : pageFor(view, at));
  if (page !== null) return pageAt(page);
  const collection = await (members ? applicationCollectionFor(view, members) : collectionFor(view));
  const first = collection && (await isFeatured(view)) && (await pageAt("first"));
  return first ? withItemsInline(view, collection, first) : collection;
}

/** Answers a GET, or gives `undefined` for what is not for this viewer. `asked` is the viewer, if that was found out. */
export async function get(
  site: Site,
  keys: KeySource,
  request: Request,
  stored: StoredObject,
  asked?: Promise<string | undefined>,
): Promise<Response | undefined> {
  const { store, options } = site;
  const page = new URL(request.url).searchParams.get("page");
  const hasHook = options.authorize !== undefined && !(await isInstanceActor(site, stored));
  // The owner is local, so another server's key is not worth a fetch.
  const ownKeys: KeySource = {
    get: (id, rejected) => (site.isLocal(id) ? keys.get(id, rejected) : undefined),
  };
  const viewerKeys = !hasHook && differsOnlyForOwner(stored, page) ? ownKeys : keys;
  async function mayReadAs(actor: string | undefined, object: StoredObject): Promise<boolean> {
    const isAllowed = await canRead(site, store, object, actor);
    return isAuthorized(site, { action: "read", actor, target: object.id, isAllowed });
  }
  // Who asks is found out only once the answer depends on it, since that may take a fetch of their key.
  let viewer: Promise<string | undefined> | undefined;
  function identify(): Promise<string | undefined> {
    viewer ??= (asked ?? viewerOf(site, viewerKeys, request)).catch(async (error: unknown) => {
      if (codeOf(error) !== "key-unavailable") throw error;
      // What anyone may read does not wait for the viewer's server to come back.
      if (await mayReadAs(undefined, stored)) return undefined;
      throw error;
    });
    return viewer;
  }
  async function mayRead(object: StoredObject): Promise<boolean> {
    if (!hasHook && (await canRead(site, store, object, undefined))) return true;
    return mayReadAs(await identify(), object);
  }
  if (!(await mayRead(stored))) return undefined;

  if (stored.owner !== stored.id) await checkOwnerExists(site, stored);
  if (asked || isKind(stored, "inbox", "outbox", "liked")) await identify();
  const view = { site, collection: stored, viewer: await viewer, mayRead };
  const node = await documentFor(view, page);
  if (!node) return undefined;
  const headers: Record<string, string> = { vary: viewer ? "Accept, Authorization, Signature" : "Accept" };
  if ((await viewer) === undefined) headers["access-control-allow-origin"] = "*";
  else headers["cache-control"] = "private, no-store";
  const json = site.serialize(node);
  removeBlind(json);
  return jsonResponse(json, mediaTypeFor(request), headers, isKind(stored, "tombstone") ? 410 : 200);
}

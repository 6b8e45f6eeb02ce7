import type { KeySource } from "@quadrille/signatures";
import { codeOf, gone } from "../errors.js";
import type { Site } from "../site.js";
import { findActor, INSTANCE_NAME } from "../state/accounts.js";
import { canRead, isCollection, isKind, present } from "../state/objects.js";
import type { StoredObject } from "../store.js";
import { collectionFor, pageFor } from "./collections.js";
import { isAuthorized, viewerOf } from "./identity.js";
import { ACTIVITY_JSON, jsonResponse } from "./responses.js";

/** The instance actor is open to all, or two servers would fetch each other's keys for ever. */
const isInstanceActor = async (site: Site, stored: StoredObject) =>
  isKind(stored, "actor") && (await findActor(site.store, INSTANCE_NAME))?.id === stored.id;

/** All that an actor had goes with it. */
export async function checkOwnerExists({ store }: Site, { owner }: StoredObject): Promise<void> {
  if (isKind(await store.getObject(owner), "tombstone")) throw gone(owner);
}

/** Whether every viewer gets the same answer, so that nobody's signature has to be checked. */
async function isSameForAll(site: Site, stored: StoredObject): Promise<boolean> {
  if (site.options.authorize) return isInstanceActor(site, stored);
  return (
    !isKind(stored, "inbox", "outbox", "liked", "activity") && canRead(site, site.store, stored, undefined)
  );
}

/**
 * Answers a GET, or gives `undefined` for what is missing or not for this viewer. The viewer is identified in
 * both cases, so that a key fetch does not tell them apart.
 */
export async function get(
  site: Site,
  keys: KeySource,
  request: Request,
  stored: StoredObject | undefined,
): Promise<Response | undefined> {
  const { store } = site;
  const isOpen = stored !== undefined && (await isSameForAll(site, stored));
  const viewer = isOpen
    ? undefined
    : await viewerOf(site, keys, request).catch(async (error: unknown) => {
        // What is public does not wait for the viewer's server to come back.
        const isPublic = stored !== undefined && (await canRead(site, store, stored, undefined));
        if (isPublic && codeOf(error) === "key-unavailable") return undefined;
        throw error;
      });
  if (!stored) return undefined;
  const mayRead = async (object: StoredObject) => {
    const isAllowed = await canRead(site, store, object, viewer);
    return isAuthorized(site, { action: "read", actor: viewer, target: object.id, isAllowed });
  };
  if (!isOpen && !(await mayRead(stored))) return undefined;

  if (stored.owner !== stored.id) await checkOwnerExists(site, stored);
  const page = new URL(request.url).searchParams.get("page");
  const view = { site, collection: stored, viewer, mayRead };
  const node = isCollection(stored)
    ? await (page === null ? collectionFor(view) : pageFor(view, page))
    : await present(site, store, stored, mayRead);
  const headers: Record<string, string> = { vary: isOpen ? "Accept" : "Accept, Authorization, Signature" };
  if (viewer === undefined) headers["access-control-allow-origin"] = "*";
  else headers["cache-control"] = "private, no-store";
  return jsonResponse(site.serialize(node), ACTIVITY_JSON, headers, isKind(stored, "tombstone") ? 410 : 200);
}

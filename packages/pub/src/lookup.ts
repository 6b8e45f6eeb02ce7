import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import type { Network } from "./network.js";
import { isUsableId } from "./nodes.js";
import type { Site } from "./site.js";
import { cachedFormOf, findProfiles, saveProfile } from "./state/remote-profiles.js";

const isUrl = (target: string) => /^https?:/i.test(target);

const SAVE_TIME = 1000;

/** The caller may be inside a transaction of its own, which a write to the cache would wait for without end. */
function briefly(saving: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SAVE_TIME);
    saving.then(() => clearTimeout(timer)).then(resolve);
  });
}

/** Fetches a URL or a handle as the instance actor, and keeps the answer if it is another server's actor. */
export async function fetchAndCache(site: Site, network: Network, target: string, signal?: AbortSignal) {
  const node = await network.fetchNode(target, undefined, signal);
  const { id } = node;
  if (!node.has(as.inbox) || !isUsableId(id) || site.isLocal(id) || (isUrl(target) && target !== id))
    return node;
  const profile = cachedFormOf(site, node);
  const saving = site.store.transaction((tx) => saveProfile(tx, id, profile));
  await briefly(saving.catch((error: unknown) => site.logError(error)));
  if (target !== id) network.handles.set(target, { id, at: profile.at });
  return node;
}

/** An actor from the cache, while that is fresh; anything else from its server. */
export async function lookupCached(site: Site, network: Network, target: string): Promise<LdNode> {
  const isFresh = (entry?: { at: number }) => entry && site.now() - entry.at < site.limits.maxProfileAge;
  const handle = network.handles.get(target);
  const id = isFresh(handle) ? handle?.id : target;
  const [profile] = isUsableId(id) ? await findProfiles(site.store, [id]) : [];
  return profile && isFresh(profile)
    ? site.engine.load(profile.json, network.loader, { base: id })
    : fetchAndCache(site, network, target);
}

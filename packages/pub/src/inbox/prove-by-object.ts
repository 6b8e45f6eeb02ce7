// Many servers serve their posts but not their activities. What became of the post then shows what its author did.
import type { LdNode, TypeToken } from "@quadrille/core";
import { HttpStatusError, isSameOrigin } from "@quadrille/remote";
import { isOwnedBy } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { fetchIfServed, type Network } from "../network.js";
import { carriesObjects, idOf, idsOf, OPEN_ADDRESSING, objectsOf, textOf } from "../nodes.js";
import type { Site } from "../site.js";
import { find, isKind } from "../state/objects.js";
import type { Claim } from "./prove.js";
import { changesStored } from "./versions.js";

/** A 404 is also the answer for what is private. */
const isGone = (network: Network, id: string, signal: AbortSignal): Promise<boolean> =>
  network.fetchNode(id, undefined, signal).then(
    (node) => node.id === id && node.is(as.Tombstone),
    (error) => error instanceof HttpStatusError && error.status === 410,
  );

/** A Create, Update or Delete that holds nothing but what its object's origin confirms. */
export async function proveByObject(
  site: Site,
  network: Network,
  claimed: LdNode,
  actor: string,
  signal: AbortSignal,
): Promise<Claim | undefined> {
  const { engine } = site;
  const objectId = idOf(objectsOf(claimed)[0]);
  if (objectId === undefined || site.isLocal(actor) || !isSameOrigin(objectId, actor)) return undefined;
  const claimOf = (activity: LdNode) => ({ activity, text: textOf(engine, activity) });
  const stored = await find(site.store, objectId);
  if (claimed.is(as.Delete)) {
    const isLive = stored?.owner === actor && isKind(stored, "object", "collection");
    if (!isLive || !(await isGone(network, objectId, signal))) return undefined;
    return claimOf(engine.create(as.Delete, { actor, object: objectId }));
  }

  const object = carriesObjects(claimed)
    ? await fetchIfServed(network, objectId, undefined, signal)
    : undefined;
  if (!object || object.is(as.Tombstone) || !isOwnedBy(object, actor)) return undefined;
  // A stranger chose the id, and must not use up that of another activity or of a later post.
  const isIdOfObject = ["/activity", "#"].some((suffix) => claimed.id?.startsWith(objectId + suffix));
  const id = claimed.is(as.Create) && isIdOfObject ? claimed.id : undefined;
  let activity: LdNode = engine.create((claimed.is(as.Create) ? as.Create : as.Update) as TypeToken, {
    id,
    actor,
  });
  for (const property of OPEN_ADDRESSING) activity = activity.with(property, idsOf(object, property));
  activity = activity.with(as.object, object);
  // With no id to tell by, what changes nothing is taken for a copy of what has come already.
  const isKnown =
    id === undefined &&
    stored &&
    (claimed.is(as.Create) || !(await changesStored(site, site.store, activity)));
  return isKnown ? undefined : claimOf(activity);
}

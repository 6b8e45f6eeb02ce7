// The application's actors, documents and collections, in the form in which the store gives its own.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import {
  ADDRESSING,
  carriesObjects,
  idsOf,
  isActivity,
  objectsOf,
  PUBLIC,
  readAny,
  textOf,
} from "../nodes.js";
import type { Site } from "../site.js";
import { INSTANCE_NAME, REACTIONS } from "../state/names.js";
import { isKind, kindOf } from "../state/objects.js";
import { accountWithId, describe } from "../state/profiles.js";
import type { StoredObject } from "../store.js";
import { type ApplicationObject, isApplications, type Layer } from "./layer.js";

const marked = (object: StoredObject): ApplicationObject => ({ ...object, isApplications: true });

/** Who may read a document. A Create or Update shows no more than the objects in it do. */
export function audienceOf(node: LdNode): string[] {
  const carried = carriesObjects(node) ? objectsOf(node).map((each) => idsOf(each, ...ADDRESSING)) : [];
  const restricted = carried.find((ids) => ids.length > 0 && !ids.includes(PUBLIC));
  const own = idsOf(node, ...ADDRESSING);
  return restricted ?? (own.length > 0 ? own : carried.flat());
}

/** A document of the application's. One that has no local author is the origin's. */
export function objectOf(site: Site, id: string, node: LdNode): ApplicationObject {
  const owner = idsOf(node, as.actor, as.attributedTo).find(site.isLocal) ?? site.origin;
  const kind = node.is(as.Tombstone) ? "tombstone" : isActivity(node) ? "activity" : kindOf(node);
  const audience = audienceOf(node);
  if (kind === "tombstone" && audience.length === 0) audience.push(PUBLIC);
  return marked({ id, kind, owner, audience, json: textOf(site.engine, node) });
}

/** What the application gave for an id. With another id it is not what was asked for, as `/posts/7` for `/posts/007`. */
function nodeAt({ engine }: Site, id: string, given: unknown): LdNode | undefined {
  if (!given) return undefined;
  const node = readAny(engine, given);
  if (node.id === id) return node;
  return node.id === undefined || URL.parse(node.id, id)?.href === id ? node.withId(id) : undefined;
}

async function findActor(site: Site, layer: Layer, id: string) {
  const { actors } = site.application;
  const name = actors && site.application.nameIn(id);
  if (name === undefined || name.toLowerCase() === INSTANCE_NAME) return undefined;
  const profile = nodeAt(site, id, await layer.ask((context) => actors?.get(name, context)));
  if (!profile) return undefined;
  const isGone = profile.is(as.Tombstone);
  const handle = profile.get(as.preferredUsername) ?? name;
  const json = textOf(
    site.engine,
    isGone ? profile : describe(site, accountWithId(site, id), handle, profile),
  );
  return marked({ id, kind: isGone ? "tombstone" : "actor", owner: id, audience: [PUBLIC], json });
}

async function findRouted(site: Site, layer: Layer, id: string) {
  for (const [handler, parameters] of site.application.routesFor(id)) {
    let node = nodeAt(site, id, await layer.ask((context) => handler(parameters, context)));
    if (!node) continue;
    for (const name of node.is(as.Tombstone) || isActivity(node) ? [] : REACTIONS) {
      const collection = site.ids.collection(id, name);
      if (!node.has(as[name]) && site.application.ownersFor(collection).length > 0)
        node = node.with(as[name], collection);
    }
    const object = objectOf(site, id, node);
    // The pub serves the pages of a collection whose items it can read. This one is served as it was given.
    return isKind(object, "collection") ? { ...object, kind: "object" } : object;
  }
  return undefined;
}

/** The inbox, `followers`, `likes` and so on of what the application has. They need no row to exist. */
async function findAttached(site: Site, layer: Layer, id: string) {
  for (const { kind, owner } of site.application.ownersFor(id)) {
    const found = await layer.getObject(owner);
    if (isApplications(found) || isKind(found, "tombstone"))
      return marked({ id, kind, owner, audience: [PUBLIC], json: "{}" });
  }
  return undefined;
}

/** Whether an id is one that an object could have, so that finding nothing there means that it is missing. */
export const mayNameObject = ({ application, origin }: Site, id: string): boolean =>
  application.routesFor(id).length > 0 ||
  application.nameIn(id) !== undefined ||
  /^\/(activities|objects)\/[^/]+$/.test(id.slice(origin.length));

/** A new collection has the owner and the readers of the nearest actor or object above it in the path. */
async function findCollection(site: Site, layer: Layer, id: string) {
  const json = textOf(site.engine, site.engine.create(as.OrderedCollection, { id }));
  const above = (each: string) => each.slice(0, each.lastIndexOf("/"));
  for (let parentId = above(id); parentId.length > site.origin.length; parentId = above(parentId)) {
    const parent = await layer.getObject(parentId);
    // A deleted actor's collections still say who is to get its Delete.
    if (parent ? isKind(parent, "tombstone") && parent.owner !== parent.id : mayNameObject(site, parentId))
      return undefined;
    if (parent)
      return marked({ id, kind: "collection", owner: parent.owner, audience: parent.audience, json });
  }
  return marked({ id, kind: "collection", owner: site.origin, audience: [PUBLIC], json });
}

/** What the application has at a local id that the store lacks. */
export async function findApplicationObject(site: Site, layer: Layer, id: string) {
  const attached = await findAttached(site, layer, id);
  if (attached) return attached;
  if (site.application.collectionFor(id)) return findCollection(site, layer, id);
  return (await findActor(site, layer, id)) ?? findRouted(site, layer, id);
}

// The followers, follows and posts of an actor that moves in. Importing one twice changes nothing.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { audienceOf } from "../application/objects.js";
import { notOwned } from "../errors.js";
import {
  ADDRESSING,
  idOf,
  idsOf,
  isActivity,
  isUsableId,
  objectsOf,
  PUBLIC,
  readAny,
  withObjects,
} from "../nodes.js";
import { clean } from "../outbox/clean.js";
import { withAddressingOf } from "../outbox/draft.js";
import { checkIsPlainObject } from "../outbox/prepare-objects.js";
import type { ActorImport } from "../pub-types.js";
import type { Site } from "../site.js";
import type { Account } from "../state/accounts.js";
import { addressIn, findAddresses, saveAddress } from "../state/addresses.js";
import { keyOf, REACTIONS, setOf } from "../state/names.js";
import { claim, createCollection, findLocked, save } from "../state/objects.js";
import { confirmFollowing, requestFollowing, sentFollows } from "../state/relations.js";
import type { Transaction } from "../store.js";

interface Target {
  readonly site: Site;
  readonly tx: Transaction;
  readonly account: Account;
}

/** A transaction of so many keeps no request waiting for long. */
const BATCH = 200;

/** Refuses an id at which `handle` could not serve anything. */
export function checkServable(site: Site, id: string | undefined, what: string): string {
  const url = isUsableId(id) ? URL.parse(id) : null;
  if (url && id === site.origin + url.pathname) return id;
  const message = `${what} is ${quote(id ?? "missing")}; give one on ${site.origin}, with no query or fragment`;
  throw new QuadrilleError("invalid-argument", message);
}

/** Imports a list of any length. An error names the item, and the batches before it stay. */
export async function inBatches(
  site: Site,
  account: Account,
  name: string,
  items: ActorImport["posts"],
  importItem: (target: Target, item: LdNode) => Promise<void>,
): Promise<void> {
  let batch: unknown[] = [];
  let done = 0;
  async function importAll(tx: Transaction): Promise<void> {
    for (const [index, item] of batch.entries()) {
      try {
        const isId = item instanceof URL || (typeof item === "string" && !item.trimStart().startsWith("{"));
        await importItem({ site, tx, account }, readAny(site.engine, isId ? { "@id": String(item) } : item));
      } catch (cause) {
        if (!(cause instanceof QuadrilleError) || cause.code.startsWith("store-")) throw cause;
        throw new QuadrilleError(cause.code, `${name}[${done + index}]: ${cause.message}`, { cause });
      }
    }
  }
  for await (const item of items ?? []) {
    if (batch.push(item) < BATCH) continue;
    await site.store.transaction(importAll);
    done += batch.length;
    batch = [];
  }
  if (batch.length > 0) await site.store.transaction(importAll);
}

async function actorIn({ site, tx }: Target, actor: LdNode | undefined): Promise<string> {
  const id = idOf(actor);
  if (!actor || id === undefined || !/^https?:/i.test(id)) {
    throw new QuadrilleError(
      "invalid-argument",
      `${quote(actor?.id)} is no actor's id; look a handle up first`,
    );
  }
  if (actor.has(as.inbox) && !site.isLocal(id)) await saveAddress(tx, id, addressIn(site, actor));
  return id;
}

export async function importFollower(target: Target, follower: LdNode): Promise<void> {
  const { tx, account } = target;
  const id = await actorIn(target, follower);
  await tx.addItem(account.followers, id, { isPublic: true });
  await tx.addItem(setOf.localFollowed(id), account.id);
}

/** Whether an id is free. One that is taken must be the actor's own, from an earlier import. */
async function isNew({ tx, account }: Target, id: string): Promise<boolean> {
  const stored = await findLocked(tx, id);
  if (stored && stored.owner !== account.id) throw notOwned(id, account.id);
  return !stored;
}

/** Stores an activity under its own id, or a new one. Gives that id, unless it was stored before. */
async function saveActivity(target: Target, activity: LdNode, audience: readonly string[]) {
  const { site, tx, account } = target;
  const id = activity.id ?? (await claim(site, tx, site.ids.object(activity, account.id)));
  const isForeign = !isUsableId(id) || !site.isLocal(id);
  if (isForeign || idsOf(activity, as.actor).some((actor) => actor !== account.id))
    throw notOwned(id, account.id);
  if (!(await isNew(target, id))) return undefined;
  const cleaned = await clean(target, activity.withId(id).with(as.actor, account.id));
  await save(site, tx, cleaned, { kind: "activity", owner: account.id, audience });
  return id;
}

/** An Undo has to name a Follow, so one is made up where the real one is not given. */
export async function importFollowing(target: Target, item: LdNode): Promise<void> {
  const { site, tx, account } = target;
  const followed = await actorIn(target, item.is(as.Follow) ? item.get(as.object) : item);
  if ((await sentFollows(tx, account, followed)).length > 0) return;
  // Without an address it would pass for an object, whose Follow any actor of its server may answer. Nearly every
  // server has this path for the followers.
  if (!site.isLocal(followed) && !(await findAddresses(tx, [followed]))[0])
    await saveAddress(tx, followed, { followers: `${followed}/followers` });
  const id = item.is(as.Follow) ? item.id : undefined;
  const follow = site.engine.create(as.Follow, { id, object: followed, to: [followed] });
  await requestFollowing(
    tx,
    account,
    followed,
    (await saveActivity(target, follow, [followed])) ?? (id as string),
  );
  await confirmFollowing(tx, account, followed);
}

/** Gives whether the object is new. */
async function saveObject(target: Target, given: LdNode): Promise<boolean> {
  const { site, tx, account } = target;
  const id = checkServable(site, given.id, "the post's id");
  checkIsPlainObject(given, account.id);
  if (!(await isNew(target, id))) return false;
  let object = given.has(as.attributedTo) ? given : given.with(as.attributedTo, account.id);
  if (!object.has(as.attributedTo, account.id)) throw notOwned(id, account.id);
  for (const name of REACTIONS) object = object.with(as[name], site.ids.collection(id, name));
  const record = { kind: "object", owner: account.id, audience: idsOf(object, ...ADDRESSING) };
  await save(site, tx, await clean({ ...target, isTrusted: true }, object), record);
  for (const name of REACTIONS) await createCollection(site, tx, site.ids.collection(id, name), name, id);
  return true;
}

export async function importPost(target: Target, post: LdNode): Promise<void> {
  const { site, tx, account } = target;
  await tx.setValue(keyOf.hasImports, "yes");
  let activity = isActivity(post)
    ? post
    : withAddressingOf(site.engine.create(as.Create, { published: post.get(as.published) }), post);
  const audience = audienceOf(post);
  if (activity.is(as.Create)) {
    const objects = isActivity(post) ? objectsOf(post) : [post];
    let hasNew = false;
    for (const object of objects) {
      const isAddressed = idsOf(object, ...ADDRESSING).length > 0;
      hasNew = (await saveObject(target, isAddressed ? object : withAddressingOf(object, post))) || hasNew;
    }
    if (!hasNew) return;
    activity = withObjects(activity, objects.map(String));
  } else if (activity.id === undefined) {
    throw new QuadrilleError(
      "invalid-argument",
      "the activity has no id; give it the one that it was sent with",
    );
  }
  const id = await saveActivity(target, activity, audience);
  if (id !== undefined) await tx.addItem(account.outbox, id, { isPublic: audience.includes(PUBLIC) });
}

// What can change about an actor while its id stays: its handle and its keys.
import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { gone } from "../errors.js";
import { publish } from "../outbox/publish.js";
import type { IdentifiedNode } from "../pub-types.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf, checkName, findByHandle } from "../state/accounts.js";
import { completeKeys } from "../state/key-formats.js";
import { currentKeysOf, givenKeysOf, saveKeys, storedKeysOf, withKeys } from "../state/keys.js";
import { keyOf } from "../state/names.js";
import { findLocked, isKind, save } from "../state/objects.js";
import type { Transaction } from "../store.js";

async function lockedActor(site: Site, tx: Transaction, id: string) {
  await accountOf(site, tx, id);
  const stored = await findLocked(tx, id);
  if (stored && isKind(stored, "actor")) return stored;
  throw gone(id);
}

const announce = (site: Site, tx: Transaction, id: string) =>
  publish(site, tx, id, site.engine.create(as.Update, { object: id }), { isTrusted: true });

const notOurs = (id: string, what: string) =>
  new QuadrilleError(
    "invalid-argument",
    `the application keeps the ${what} of ${quote(id)}; make the change there, and send an Update of the actor`,
  );

/** The former handle goes on leading to the actor, so that nobody else can take it. */
export async function renameActor(site: Site, tx: Transaction, id: string, handle: string) {
  checkName(handle);
  const stored = await lockedActor(site, tx, id);
  if (isApplications(stored)) throw notOurs(id, "handle");
  await tx.lock(keyOf.name(handle));
  const holder = await findByHandle(site, tx, handle);
  if (holder && holder.id !== id) {
    throw new QuadrilleError(
      "invalid-name",
      `${quote(handle)} is taken by ${quote(holder.id)}; choose another`,
    );
  }
  await tx.setValue(keyOf.name(handle), id);
  await save(site, tx, site.engine.read(stored.json).with(as.preferredUsername, handle), stored);
  return (await announce(site, tx, id)).get(as.object) as IdentifiedNode;
}

/** The new keys have the ids of the old, and the Update is signed with the old one, as Mastodon does it. */
export async function rotateKeys(site: Site, id: string): Promise<IdentifiedNode> {
  if ((await givenKeysOf(site, site.store, id)).rsa) throw notOurs(id, "keys");
  const made = await completeKeys(id, {});
  const actor = await transact(site.store, async (tx) => {
    const stored = await lockedActor(site, tx, id);
    const old = { ...made, ...(await storedKeysOf(tx, id)) };
    const keys = { rsa: { ...made.rsa, id: old.rsa.id }, ed25519: { ...made.ed25519, id: old.ed25519.id } };
    await save(site, tx, withKeys(site, site.engine.read(stored.json), keys), stored);
    const update = await announce(site, tx, id);
    await saveKeys(tx, id, { ...keys, retired: { ...old.rsa, activity: update.id } });
    return update.get(as.object) as IdentifiedNode;
  });
  return withKeys(site, actor, await currentKeysOf(site, id)) as IdentifiedNode;
}

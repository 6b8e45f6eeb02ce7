import { type PropertyToken, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { gone } from "../errors.js";
import { idsOf } from "../nodes.js";
import type { IdentifiedNode } from "../pub-types.js";
import type { Site } from "../site.js";
import { attach } from "../state/attached.js";
import { ACTOR_COLLECTIONS, isName, REACTIONS } from "../state/names.js";
import { findLocked, isKind, present, save } from "../state/objects.js";
import type { StoredObject, Transaction } from "../store.js";
import { publish } from "./publish.js";

const refused = (message: string) => new QuadrilleError("invalid-argument", message);

async function subjectFor(site: Site, tx: Transaction, id: string, name: unknown): Promise<StoredObject> {
  if (!isName(name))
    throw refused(`${quote(name)} names no collection; give a property, or a name such as "drafts"`);
  const subject = site.isLocal(id) ? await findLocked(tx, id) : undefined;
  if (isKind(subject, "tombstone")) throw gone(id);
  if (!subject || !isKind(subject, "actor", "object", "collection")) {
    throw refused(`${quote(id)} is no actor or object of this server`);
  }
  const reserved: readonly string[] = [
    ...REACTIONS,
    ...(isKind(subject, "actor") ? ACTOR_COLLECTIONS : ["inbox"]),
  ];
  if (reserved.includes(name)) throw refused(`the pub itself decides on the ${name} of ${quote(id)}`);
  return subject;
}

/** Gives a local actor or object a collection. With a property, the subject then names the collection by that. */
export async function ensureCollection(
  site: Site,
  tx: Transaction,
  subjectId: string,
  key: PropertyToken | string,
): Promise<IdentifiedNode> {
  const property = typeof key === "object" && key?.kind === "property" ? key : undefined;
  const name = property?.name ?? (key as string);
  const subject = await subjectFor(site, tx, subjectId, name);
  if (property && !site.engine.term(property.value)) {
    throw refused(`the engine does not know ${quote(property.value)}; give it that vocabulary`);
  }
  const id = site.ids.collection(subjectId, name);
  const node = site.engine.read(subject.json);
  const named = property ? idsOf(node, property) : [];
  if (named.some((each) => each !== id)) throw refused(`${quote(subjectId)} has another ${name} already`);
  await attach(site, tx, subject, id);
  if (property && named.length === 0 && !isApplications(subject)) {
    await save(site, tx, node.with(property, id), subject);
    // Mastodon ignores a pin in a collection that it has not seen on the profile. For a post, an Update means an edit.
    if (isKind(subject, "actor"))
      await publish(site, tx, subjectId, site.engine.create(as.Update, { object: subjectId }));
  }
  return (await present(site, tx, (await tx.getObject(id)) as StoredObject)) as IdentifiedNode;
}

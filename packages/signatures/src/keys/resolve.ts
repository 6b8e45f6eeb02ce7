import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import { sec } from "@quadrille/vocab-security";
import { withoutFragment } from "../urls.js";
import { checkFetchable } from "./fetch-document.js";
import { importPublicKey } from "./formats.js";
import type { ActorKey } from "./source.js";

export interface ResolvedKey {
  readonly key: ActorKey;
  /** When it expires or is revoked, in milliseconds. */
  readonly validUntil: number;
}

const notOwned = (message: string) => new QuadrilleError("key-not-owned", message);

/** PeerTube and some relays give the actor's own id for its first `publicKey`. */
function listedKeys(actor: LdNode, id: string): LdNode[] {
  const keys = [...actor.all(sec.assertionMethod), ...actor.all(sec.publicKey)].filter(
    (key) => key.id === id,
  );
  return keys.length === 0 && actor.id === id ? actor.all(sec.publicKey).slice(0, 1) : keys;
}

const ownersOf = (key: LdNode): LdNode[] => [...key.all(sec.owner), ...key.all(sec.controller)];

const materialOf = (key: LdNode) => key.get(sec.publicKeyPem) ?? key.get(sec.publicKeyMultibase);

/**
 * Fetches a key and binds it to an actor. The claim must come from both sides: the document at the key's id
 * names the owner, and the owner, as served at its own id, lists that very key id.
 */
export async function resolveKey(id: string, load: (url: string) => Promise<LdNode>): Promise<ResolvedKey> {
  const url = withoutFragment(id);
  const document = await load(url);
  // The key's URL gives the actor, a cut-down copy of it (GoToSocial), or the key alone.
  const listed = listedKeys(document, id);
  const isKeyAlone = listed.length === 0 && document.id === id && materialOf(document) !== undefined;
  if (listed.length === 0 && !isKeyAlone) {
    throw new QuadrilleError("key-not-found", `${quote(url)} has no key with the id ${quote(id)}.`);
  }
  const owner = isKeyAlone ? ownersOf(document)[0]?.id : document.id;
  if (!owner) throw notOwned(`The key ${quote(id)} has no owner; it needs \`owner\` or \`controller\`.`);
  checkFetchable(owner);

  const actor =
    withoutFragment(owner) === url ? document : await load(withoutFragment(owner)).catch(ownerMissing);
  if (actor.id !== owner) {
    throw notOwned(`The key ${quote(id)} claims the owner ${quote(owner)}, but that URL gives another id.`);
  }
  const confirmed = listedKeys(actor, id);
  if (confirmed.length === 0) {
    throw notOwned(`${quote(owner)} does not list the key ${quote(id)} as publicKey or assertionMethod.`);
  }
  const descriptions = [...confirmed, ...(isKeyAlone ? [document] : listed)];
  if (descriptions.flatMap(ownersOf).some((other) => other.id !== owner)) {
    throw notOwned(`${quote(owner)} lists the key ${quote(id)}, but the key names another owner.`);
  }
  const canAssert = actor.all(sec.assertionMethod).some((key) => key.id === id);
  const validUntil = descriptions
    .flatMap((key) => [...key.all(sec.expires), ...key.all(sec.revoked)])
    .reduce((earliest, end) => Math.min(earliest, end.getTime()), Infinity);
  return { key: { id, owner, publicKey: parseMaterial(id, descriptions), canAssert }, validUntil };
}

/** `key-gone` confirms a deletion, so it is kept for the URL that was asked for, not one that a stranger names. */
function ownerMissing(cause: unknown): never {
  if (!(cause instanceof QuadrilleError) || cause.code === "key-unavailable") throw cause;
  throw new QuadrilleError("key-not-owned", `The key's owner cannot confirm it: ${cause.message}`, { cause });
}

function parseMaterial(id: string, descriptions: readonly LdNode[]) {
  const text = descriptions.map(materialOf).find((material) => material !== undefined);
  if (text === undefined) {
    throw new QuadrilleError(
      "key-not-found",
      `The key ${quote(id)} has no publicKeyPem or publicKeyMultibase.`,
    );
  }
  try {
    return importPublicKey(text);
  } catch (cause) {
    throw new QuadrilleError("key-invalid", `The key ${quote(id)} cannot be used. ${reasonOf(cause)}`, {
      cause,
    });
  }
}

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

/** What a document says of a key. It has nothing else of the document, which can be large and is then let go. */
interface Description {
  readonly owners: ReadonlySet<string | undefined>;
  readonly material: string | undefined;
  readonly validUntil: number;
}

function describe(keys: readonly LdNode[]): Description {
  const ends = keys.flatMap((key) => [...key.all(sec.expires), ...key.all(sec.revoked)]);
  return {
    owners: new Set(keys.flatMap(ownersOf).map(({ id }) => id)),
    material: keys.map(materialOf).find((material) => material !== undefined),
    validUntil: ends.reduce((earliest, end) => Math.min(earliest, end.getTime()), Infinity),
  };
}

/** The owner that the document at a key's id names: the actor, a cut-down copy of it (GoToSocial), or the key alone. */
function claimIn(document: LdNode, id: string): { owner: string; claimed: Description } {
  const listed = listedKeys(document, id);
  const isKeyAlone = listed.length === 0 && document.id === id && materialOf(document) !== undefined;
  if (listed.length === 0 && !isKeyAlone) {
    const message = `${quote(withoutFragment(id))} has no key with the id ${quote(id)}.`;
    throw new QuadrilleError("key-not-found", message);
  }
  const owner = isKeyAlone ? ownersOf(document)[0]?.id : document.id;
  if (!owner) throw notOwned(`The key ${quote(id)} has no owner; it needs \`owner\` or \`controller\`.`);
  checkFetchable(owner);
  return { owner, claimed: describe(isKeyAlone ? [document] : listed) };
}

function confirm(actor: LdNode, id: string, owner: string, claimed: Description): ResolvedKey {
  if (actor.id !== owner) {
    throw notOwned(`The key ${quote(id)} claims the owner ${quote(owner)}, but that URL gives another id.`);
  }
  const listed = listedKeys(actor, id);
  if (listed.length === 0) {
    throw notOwned(`${quote(owner)} does not list the key ${quote(id)} as publicKey or assertionMethod.`);
  }
  const confirmed = describe(listed);
  if ([...confirmed.owners, ...claimed.owners].some((other) => other !== owner)) {
    throw notOwned(`${quote(owner)} lists the key ${quote(id)}, but the key names another owner.`);
  }
  const canAssert = actor.all(sec.assertionMethod).some((key) => key.id === id);
  const publicKey = parseMaterial(id, confirmed.material ?? claimed.material);
  const validUntil = Math.min(confirmed.validUntil, claimed.validUntil);
  return { key: { id, owner, publicKey, canAssert }, validUntil };
}

/**
 * Fetches a key and binds it to an actor. The claim must come from both sides: the document at the key's id
 * names the owner, and the owner, as served at its own id, lists that very key id.
 */
export function resolveKey(
  id: string,
  load: (url: string) => Promise<LdNode>,
  onOwner?: (actor: LdNode) => void,
): Promise<ResolvedKey> {
  const url = withoutFragment(id);
  function confirmed(actor: LdNode, owner: string, claimed: Description): ResolvedKey {
    const resolved = confirm(actor, id, owner, claimed);
    onOwner?.(actor);
    return resolved;
  }
  // An async function would keep the first document for as long as it waits for the second.
  return load(url).then((document) => {
    const { owner, claimed } = claimIn(document, id);
    if (withoutFragment(owner) === url) return confirmed(document, owner, claimed);
    return load(withoutFragment(owner)).then((actor) => confirmed(actor, owner, claimed), ownerMissing);
  });
}

/** `key-gone` confirms a deletion, so it is kept for the URL that was asked for, not one that a stranger names. */
function ownerMissing(cause: unknown): never {
  if (!(cause instanceof QuadrilleError) || cause.code === "key-unavailable") throw cause;
  throw new QuadrilleError("key-not-owned", `The key's owner cannot confirm it: ${cause.message}`, { cause });
}

function parseMaterial(id: string, text: string | undefined) {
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

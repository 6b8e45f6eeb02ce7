import type { KeyObject } from "node:crypto";
import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";

/** A private key, and the id under which its public half is published. */
export interface SigningKey {
  readonly id: string;
  readonly privateKey: KeyObject;
}

/** A public key that is known to be an actor's. */
export interface ActorKey {
  readonly id: string;
  /** The actor's id. */
  readonly owner: string;
  /** The public key, or for `hmac-sha256` the shared secret. */
  readonly publicKey: KeyObject;
  /** False where the owner does not list it under `assertionMethod`, so that it cannot make proofs. */
  readonly canAssert?: boolean;
}

/** Where verification gets its keys: `createKeyCache`, or your own store. */
export interface KeySource {
  /**
   * The key with this id, or `undefined`. The source vouches for its `owner`. When a key fails a signature,
   * the source is asked once more with that key as `rejected`, and may answer with a newer one.
   */
  get(id: string, rejected?: ActorKey): ActorKey | undefined | Promise<ActorKey | undefined>;
}

/** The key with this id that `accepts` a signature, allowing for one rotation. */
export async function acceptingKey(
  keys: KeySource,
  id: string,
  accepts: (key: ActorKey) => boolean,
  advice: string,
): Promise<ActorKey> {
  const key = await keys.get(id);
  if (!key) throw new QuadrilleError("key-not-found", `The key ${quote(id)} is not known.`);
  if (accepts(key)) return key;
  const newer = await keys.get(id, key);
  if (newer && newer !== key && accepts(newer)) return newer;
  throw new QuadrilleError(
    "signature-invalid",
    `The signature does not match the key ${quote(id)}: ${advice}.`,
  );
}

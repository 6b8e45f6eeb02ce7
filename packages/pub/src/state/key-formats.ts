import { createPrivateKey, generateKeyPair, type JsonWebKeyInput, KeyObject } from "node:crypto";
import { promisify, types } from "node:util";
import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { importPrivateKey, type SigningKey } from "@quadrille/signatures";
import { LRUCache } from "lru-cache";
import type { PrivateKey } from "../application/types.js";

export const KEY_KINDS = ["rsa", "ed25519"] as const;
export type KeyKind = (typeof KEY_KINDS)[number];

/** A private key as the store keeps it. */
export interface StoredKey {
  readonly id: string;
  readonly pem: string;
}

export type KeyPair = Readonly<Record<KeyKind, StoredKey>>;

const FRAGMENTS = { rsa: "main-key", ed25519: "ed25519-key" };
const parsed = new LRUCache<string, KeyObject>({ max: 1000, memoMethod: (pem) => importPrivateKey(pem) });

export const signingKeyFrom = ({ id, pem }: StoredKey): SigningKey => ({ id, privateKey: parsed.memo(pem) });

const pemOf = (key: KeyObject): string => key.export({ type: "pkcs8", format: "pem" }).toString();

/** No message shows a key, nor does the driver's error, which may quote one. */
const unusable = (actor: string, fault: string) =>
  new QuadrilleError("invalid-argument", `a key of ${quote(actor)} ${fault}`);

function keyObjectOf(actor: string, given: unknown): KeyObject {
  try {
    if (types.isKeyObject(given)) return parsed.memo(pemOf(given));
    if (types.isCryptoKey(given)) return parsed.memo(pemOf(KeyObject.from(given)));
    if (typeof given === "string" && !given.trimStart().startsWith("{")) return parsed.memo(given);
    const key = (typeof given === "string" ? JSON.parse(given) : given) as JsonWebKeyInput["key"];
    return parsed.memo(pemOf(createPrivateKey({ key, format: "jwk" })));
  } catch {
    throw unusable(
      actor,
      "is no usable private key; give a KeyObject, a CryptoKey, unencrypted PEM or a JWK",
    );
  }
}

/** The keys that an application gives, by kind. Of several of a kind the first is used, as Fedify does. */
export function readKeys(
  actor: string,
  given: PrivateKey | readonly PrivateKey[] | null | undefined,
  idOf: (key: KeyObject) => string | undefined = () => undefined,
): Partial<KeyPair> {
  const keys: Partial<Record<KeyKind, StoredKey>> = {};
  for (const each of [given ?? []].flat()) {
    const named = typeof each === "object" && each && "privateKey" in each ? each : { privateKey: each };
    const key = keyObjectOf(actor, named.privateKey);
    const kind = KEY_KINDS.find((name) => name === key.asymmetricKeyType);
    if (!kind) throw unusable(actor, `is of the kind ${key.asymmetricKeyType}; give RSA or Ed25519`);
    const id = String(("id" in named && named.id) || (idOf(key) ?? `${actor}#${FRAGMENTS[kind]}`));
    // Other servers fetch a key by its id, and it is served only inside the actor.
    if (id.split("#", 1)[0] !== actor) throw unusable(actor, `has the id ${quote(id)}; give ${actor}#name`);
    keys[kind] ??= { id, pem: pemOf(key) };
  }
  return keys;
}

/** Makes the keys that are missing. That takes a while, and so happens outside any transaction. */
export async function completeKeys(actor: string, keys: Partial<KeyPair>): Promise<KeyPair> {
  const generate = promisify(generateKeyPair);
  async function make(kind: KeyKind): Promise<StoredKey> {
    const pair = await (kind === "rsa" ? generate(kind, { modulusLength: 2048 }) : generate(kind));
    return { id: `${actor}#${FRAGMENTS[kind]}`, pem: pemOf(pair.privateKey) };
  }
  return { rsa: keys.rsa ?? (await make("rsa")), ed25519: keys.ed25519 ?? (await make("ed25519")) };
}

import {
  constants,
  createHmac,
  type KeyObject,
  type SignKeyObjectInput,
  sign,
  timingSafeEqual,
  verify,
} from "node:crypto";
import { promisify } from "node:util";
import { QuadrilleError } from "@quadrille/core";
import { isWorkerd } from "@quadrille/core/internal";

interface Algorithm {
  /** The kind of key that it takes, as `kindOf` names it. */
  readonly kind: string;
  readonly hash: string | null;
  readonly options?: { readonly padding?: number; readonly dsaEncoding?: "ieee-p1363" };
}

/** RFC 9421's registry (section 6.2.2), and one more. The first for each kind of key is the one that signs. */
const ALGORITHMS = {
  "rsa-v1_5-sha256": { kind: "rsa", hash: "sha256" },
  "rsa-pss-sha512": { kind: "rsa", hash: "sha512", options: { padding: constants.RSA_PKCS1_PSS_PADDING } },
  // Not registered, but draft-cavage has it as `rsa-sha512`, and Fedify takes it under this name.
  "rsa-v1_5-sha512": { kind: "rsa", hash: "sha512" },
  "ecdsa-p256-sha256": { kind: "prime256v1", hash: "sha256", options: { dsaEncoding: "ieee-p1363" } },
  "ecdsa-p384-sha384": { kind: "secp384r1", hash: "sha384", options: { dsaEncoding: "ieee-p1363" } },
  ed25519: { kind: "ed25519", hash: null },
  "hmac-sha256": { kind: "secret", hash: "sha256" },
} satisfies Record<string, Algorithm>;

export type AlgorithmName = keyof typeof ALGORITHMS;

const NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];

export const isAlgorithm = (name: string): name is AlgorithmName => Object.hasOwn(ALGORITHMS, name);

function kindOf(key: KeyObject): string | undefined {
  if (key.type === "secret") return "secret";
  return key.asymmetricKeyType === "ec" ? key.asymmetricKeyDetails?.namedCurve : key.asymmetricKeyType;
}

export function algorithmsOf(key: KeyObject): AlgorithmName[] {
  const kind = kindOf(key);
  return NAMES.filter((name) => ALGORITHMS[name].kind === kind);
}

/** The algorithm that a key signs with, which must be `needed` where that is given. */
export function signingAlgorithm(key: KeyObject, needed?: AlgorithmName): AlgorithmName {
  const [name] = key?.type === "private" || key?.type === "secret" ? algorithmsOf(key) : [];
  if (name && (!needed || name === needed)) return name;
  const kind = needed ? ALGORITHMS[needed].kind : "RSA, Ed25519, P-256 or P-384";
  throw new QuadrilleError(
    "key-invalid",
    `privateKey must be a private ${kind} key, as a KeyObject; importPrivateKey makes one from text.`,
  );
}

/** Beside options, workerd takes a key only as text. */
function withOptions(key: KeyObject, options: Algorithm["options"]): KeyObject | SignKeyObjectInput {
  if (!options) return key;
  const type = key.type === "private" ? "pkcs8" : "spki";
  return { key: isWorkerd() ? (key.export({ type, format: "pem" }) as never) : key, ...options };
}

export function signBytes(name: AlgorithmName, data: Uint8Array, key: KeyObject): Buffer {
  const { kind, hash, options }: Algorithm = ALGORITHMS[name];
  if (kind === "secret") return createHmac("sha256", key).update(data).digest();
  return sign(hash, data, withOptions(key, options));
}

/** Signs in Node's thread pool. An RSA signature costs as much as all the rest of a delivery. */
export async function signInBackground(
  name: AlgorithmName,
  data: Uint8Array,
  key: KeyObject,
): Promise<Buffer> {
  const { kind, hash, options }: Algorithm = ALGORITHMS[name];
  if (kind !== "rsa") return signBytes(name, data, key);
  return promisify(sign)(hash, data, withOptions(key, options));
}

/**
 * Whether the signature holds under the named algorithm, or with no name under any that fits the key.
 * The key decides what fits, so a peer cannot have a public key used as an HMAC secret.
 */
export function verifyBytes(
  name: AlgorithmName | undefined,
  data: Uint8Array,
  key: KeyObject,
  signature: Uint8Array,
): boolean {
  return algorithmsOf(key).some((fitting) => {
    if (name && fitting !== name) return false;
    const { kind, hash, options }: Algorithm = ALGORITHMS[fitting];
    if (kind === "secret") {
      return signature.length === 32 && timingSafeEqual(signature, signBytes(fitting, data, key));
    }
    try {
      return verify(hash, data, withOptions(key, options), signature);
    } catch {
      // Node throws on an ECDSA signature of the wrong length.
      return false;
    }
  });
}

// FEP-8b32, with the cryptosuite eddsa-jcs-2022 of W3C's Data Integrity EdDSA Cryptosuites.
import { type Engine, type Json, type JsonObject, type LdNode, QuadrilleError } from "@quadrille/core";
import { isObject, quote } from "@quadrille/core/internal";
import { fromMultibase, sha256, toMultibase } from "../bytes.js";
import { firstAccepted, malformed, unsupported } from "../errors.js";
import { signBytes, signingAlgorithm, verifyBytes } from "../keys/algorithms.js";
import { type ActorKey, acceptingKey, type SigningKey } from "../keys/source.js";
import {
  checkExpiry,
  listOf,
  type SignedDocument,
  sourceOf,
  stringAt,
  timestamp,
  type VerifiedDocument,
  type VerifyDocumentOptions,
} from "./document.js";
import { signableJson } from "./jcs.js";
import { checkSigner } from "./ownership.js";

export interface AddProofOptions {
  readonly engine: Engine;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

const SUITE = { type: "DataIntegrityProof", cryptosuite: "eddsa-jcs-2022" };
const PURPOSE = "assertionMethod";
const CONTEXT = "https://w3id.org/security/data-integrity/v1";
const DEFINES_PROOF: readonly Json[] = [
  CONTEXT,
  "https://w3id.org/security/data-integrity/v2",
  "https://www.w3.org/ns/credentials/v2",
];
/** Each proof that is tried may cost a fetch. */
const MAX_PROOFS = 3;

/** Sections 3.3.3 to 3.3.5. */
const hashData = (options: JsonObject, document: JsonObject) =>
  Buffer.concat([sha256(signableJson(options)), sha256(signableJson(document))]);

/** The context, with the terms of a proof. Without one a document is plain JSON, and stays so. */
function contextWithProof(context: Json | undefined): JsonObject {
  if (context === undefined) return {};
  const entries = listOf(context);
  return {
    "@context": entries.some((entry) => DEFINES_PROOF.includes(entry)) ? context : [...entries, CONTEXT],
  };
}

/**
 * The document's JSON with a FEP-8b32 `proof` by an Ed25519 key, beside any that it has. A `signature` is
 * removed, since it would no longer hold: add that one last.
 *
 * @example
 * const signed = addProof(activity, { id: `${actor}#ed25519-key`, privateKey }, { engine });
 */
export function addProof(
  document: LdNode | JsonObject,
  key: SigningKey,
  options: AddProofOptions,
): JsonObject {
  const { engine, now = Date.now } = options;
  const algorithm = signingAlgorithm(key.privateKey, "ed25519");
  const { proof: earlier, signature: _, ...unsigned } = sourceOf(document, engine);
  const context = contextWithProof(unsigned["@context"]);
  const secured = { ...unsigned, ...context };
  const proofOptions = {
    ...structuredClone(context),
    ...SUITE,
    verificationMethod: key.id,
    proofPurpose: PURPOSE,
    created: timestamp(now()),
  };
  const proofValue = toMultibase(signBytes(algorithm, hashData(proofOptions, secured), key.privateKey));
  const proof = { ...proofOptions, proofValue };
  return { ...secured, proof: earlier ? [...listOf(earlier), proof] : proof };
}

/** Section 3.3.2, step 4: the document under the proof's context. What was appended since is not signed. */
function underContextOf(proof: JsonObject, document: JsonObject): JsonObject {
  const context = proof["@context"];
  if (context === undefined) return document;
  const signed = listOf(context);
  if (signableJson(signed) === signableJson(listOf(document["@context"]).slice(0, signed.length))) {
    return { ...document, "@context": context };
  }
  throw new QuadrilleError("signature-invalid", "The document's @context does not begin with the proof's.");
}

async function verifyOne(proof: JsonObject, unsigned: JsonObject, options: VerifyDocumentOptions) {
  const { engine, keys, now = Date.now } = options;
  const { proofValue: _, ...proofOptions } = proof;
  const keyId = stringAt(proof, "verificationMethod", "proof");
  const bytes = fromMultibase(stringAt(proof, "proofValue", "proof"));
  if (bytes?.length !== 64) throw malformed("The proofValue must be z and 64 bytes in base58btc.");
  const purpose = stringAt(proof, "proofPurpose", "proof");
  if (purpose !== PURPOSE)
    throw unsupported(`The proof is for ${quote(purpose)}; it must be for ${PURPOSE}.`);
  if (proof.expires !== undefined) checkExpiry(proof.expires, now());

  const signed = underContextOf(proof, unsigned);
  const data = hashData(proofOptions, signed);
  const accepts = (key: ActorKey) =>
    key.canAssert !== false && verifyBytes("ed25519", data, key.publicKey, bytes);
  const advice = `the document was changed, or this is no Ed25519 key under its owner's ${PURPOSE}`;
  const { owner: signer } = await acceptingKey(keys, keyId, accepts, advice);
  const node = engine.read(signed);
  checkSigner(node, signer, options.signer);
  return { node, signer, keyId };
}

/**
 * Verifies a document's FEP-8b32 `proof`, and that the document's owner made it. Of several proofs one must hold.
 * Rejects with a `QuadrilleError`.
 *
 * @example
 * const { node, signer } = await verifyProof(body, { engine, keys });
 */
export async function verifyProof(
  document: SignedDocument,
  options: VerifyDocumentOptions,
): Promise<VerifiedDocument> {
  const { proof, signature: _, ...unsigned } = sourceOf(document, options.engine);
  const proofs = listOf(proof);
  if (proofs.length === 0) throw new QuadrilleError("signature-missing", "The document has no proof.");
  const known = proofs
    .filter(isObject)
    .filter(({ type, cryptosuite }) => type === SUITE.type && cryptosuite === SUITE.cryptosuite);
  if (known.length === 0)
    throw unsupported(`No proof is an embedded ${SUITE.type} with ${SUITE.cryptosuite}.`);
  return firstAccepted(known.slice(0, MAX_PROOFS), (candidate) => verifyOne(candidate, unsigned, options));
}

// RsaSignature2017, as Mastodon makes and checks it.
import { type JsonObject, type LdNode, QuadrilleError } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";
import { fromBase64 } from "../bytes.js";
import { malformed, unsupported } from "../errors.js";
import { signBytes, signingAlgorithm, verifyBytes } from "../keys/algorithms.js";
import { type ActorKey, acceptingKey, type SigningKey } from "../keys/source.js";
import { canonicalHash } from "./canonical-hash.js";
import {
  checkExpiry,
  type SignedDocument,
  sourceOf,
  stringAt,
  timestamp,
  type VerifiedDocument,
  type VerifyDocumentOptions,
} from "./document.js";
import { checkSigner } from "./ownership.js";
import { signedTree } from "./signed-tree.js";
import { type StatementOptions, statementsOf, unverifiable } from "./statements.js";
import { DEFAULT_MAX_WORK } from "./work-limit.js";

export interface RsaSignatureOptions extends StatementOptions {
  /** The most steps of canonicalization, which also bounds the document's size. The default is 2,000. */
  readonly maxCanonicalWork?: number;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

const TYPE = "RsaSignature2017";
const ALGORITHM = "rsa-v1_5-sha256";
const OPTIONS_CONTEXT = "https://w3id.org/identity/v1";
const EXPIRES = "https://w3id.org/security#expiration";

/** The statements of a signature's options and of its document, and the bytes that are signed. */
async function prepare(signature: JsonObject, document: JsonObject, options: RsaSignatureOptions) {
  const { engine, maxCanonicalWork = DEFAULT_MAX_WORK } = options;
  const { type: _type, id: _id, signatureValue: _value, ...covered } = signature;
  const about = await statementsOf({ ...covered, "@context": OPTIONS_CONTEXT }, { engine }, maxCanonicalWork);
  const statements = await statementsOf(document, options, maxCanonicalWork);
  if (statements.quads.length === 0) {
    throw unverifiable(
      "The document makes no statements, so a signature would cover nothing; give it a @context.",
    );
  }
  const optionsHash = await canonicalHash(about.quads, maxCanonicalWork);
  const documentHash = await canonicalHash(statements.quads, maxCanonicalWork);
  return { about, tree: signedTree(statements), data: Buffer.from(optionsHash + documentHash) };
}

/**
 * The document's JSON with an RsaSignature2017 as its `signature`, which lets Mastodon and Misskey trust a
 * forwarded copy. Keys that the document's context leaves undefined are not covered.
 *
 * @example
 * const signed = await addRsaSignature(activity, { id: `${actor}#main-key`, privateKey }, { engine });
 */
export async function addRsaSignature(
  document: LdNode | JsonObject,
  key: SigningKey,
  options: RsaSignatureOptions,
): Promise<JsonObject> {
  const { engine, now = Date.now } = options;
  signingAlgorithm(key.privateKey, ALGORITHM);
  const { signature: _, ...unsigned } = sourceOf(document, engine);
  const signature = { type: TYPE, creator: key.id, created: timestamp(now()) };
  const { data } = await prepare(signature, unsigned, options);
  const signatureValue = signBytes(ALGORITHM, data, key.privateKey).toString("base64");
  return { ...unsigned, signature: { ...signature, signatureValue } };
}

/**
 * Verifies a document's RsaSignature2017, and that the document's owner made it. The signature covers RDF
 * statements, not JSON, so the result's `node` is built from those alone. Rejects with a `QuadrilleError`.
 *
 * @example
 * const { node, signer } = await verifyRsaSignature(body, { engine, keys });
 */
export async function verifyRsaSignature(
  document: SignedDocument,
  options: VerifyDocumentOptions & RsaSignatureOptions,
): Promise<VerifiedDocument> {
  const { engine, keys, now = Date.now } = options;
  const { signature, ...unsigned } = sourceOf(document, engine);
  if (!signature) throw new QuadrilleError("signature-missing", "The document has no signature.");
  if (!isObject(signature) || signature.type !== TYPE) throw unsupported(`The signature is no ${TYPE}.`);
  const keyId = stringAt(signature, "creator", "signature");
  const bytes = fromBase64(stringAt(signature, "signatureValue", "signature").replace(/\s/g, ""));
  if (!bytes) throw malformed("The signatureValue is not base64.");

  const { about, tree, data } = await prepare(signature, unsigned, options);
  // Read from the statements: the key `expires` could be spelled another way without breaking the signature.
  for (const { predicate, object } of about.quads)
    if (predicate.value === EXPIRES) checkExpiry(object.value, now());
  const accepts = ({ publicKey }: ActorKey) => verifyBytes(ALGORITHM, data, publicKey, bytes);
  const advice = "the document was changed, or its contexts are not those that it was signed with";
  const { owner: signer } = await acceptingKey(keys, keyId, accepts, advice);
  const node = engine.read(engine.write(engine.read(tree), { normalize: true }));
  checkSigner(node, signer, options.signer);
  return { node, signer, keyId };
}

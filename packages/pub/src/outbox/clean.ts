// Other servers trust what this origin serves, so nothing that is published may speak for someone else here.
import { isNode, type Json, type LdNode, QuadrilleError } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { forbidden, invalid } from "../errors.js";
import { idsOf, normalized, withoutBlind } from "../nodes.js";
import type { Site } from "../site.js";
import { find } from "../state/objects.js";
import type { StoreReader } from "../store.js";

type Iri = `${string}:${string}`;

export const KEY_PROPERTIES = [sec.publicKey, sec.publicKeyPem, sec.publicKeyMultibase, sec.assertionMethod];
const KEY_IRIS = new Set(KEY_PROPERTIES.map(({ value }) => value));
/** Servers that read plain JSON find a key by these names, whatever the context says. */
const KEY_NAMES = new RegExp(`[{,]"(?:${KEY_PROPERTIES.map(({ name }) => name).join("|")})":`);
const HIDING_KEYWORDS = ["@graph", "@included", "@reverse"];

const keysRefused = () => forbidden("keys cannot be published; the server sets an actor's keys");

/** The IRIs of the properties that hold an embedded node, at any depth. */
function embeddingProperties(site: Site, node: LdNode): Set<Iri> {
  const { maxEmbedded } = site.limits;
  const found = new Set<Iri>();
  let count = 0;
  function visit(value: Json | undefined, property?: Iri): void {
    if (Array.isArray(value)) for (const member of value) visit(member, property);
    if (typeof value !== "object" || value === null || Array.isArray(value) || "@value" in value) return;
    if ("@list" in value) return void visit(value["@list"], property);
    const keys = Object.keys(value).filter((key) => key !== "@id");
    if (property && keys.length > 0) {
      found.add(property);
      if (++count > maxEmbedded) {
        const message = `the document embeds more than ${maxEmbedded} objects; raise maxEmbedded`;
        throw new QuadrilleError("too-many-objects", message, { option: "maxEmbedded" });
      }
    }
    for (const key of keys) {
      if (key === sec.proof.value) continue;
      if (KEY_IRIS.has(key)) throw keysRefused();
      if (HIDING_KEYWORDS.includes(key))
        throw invalid(`a document with ${key} cannot be published; nest its nodes`);
      if (key.includes(":")) visit(value[key], key as Iri);
    }
  }
  visit(site.engine.expand(node));
  return found;
}

/**
 * A document as it may be published: normalized, without `bto`, `bcc` and proofs at any depth, and with only the id of
 * an embedded local object that exists already or names another author.
 */
export async function clean(
  site: Site,
  reader: StoreReader,
  document: LdNode,
  actor: string,
): Promise<LdNode> {
  const root = normalized(site.engine, document.without(sec.proof).without(sec.signature));
  const { "@context": _context, ...body } = site.engine.write(root);
  if (KEY_NAMES.test(JSON.stringify(body))) throw keysRefused();
  const properties = embeddingProperties(site, root);

  async function cleanValue(value: unknown): Promise<unknown> {
    if (!isNode(value) || value.isReference) return value;
    if (value.id === undefined || !site.isLocal(value.id)) return cleanNode(value);
    const isOthers = idsOf(value, as.actor, as.attributedTo).some((id) => id !== actor);
    return isOthers || value.has(as.inbox) || (await find(reader, value.id)) ? value.id : cleanNode(value);
  }

  async function cleanNode(node: LdNode): Promise<LdNode> {
    // A proof covers the spelling, which normalizing has changed.
    let result = withoutBlind(node).without(sec.proof);
    for (const property of properties) {
      const values = result.all(property);
      const cleaned = [];
      for (const value of values) cleaned.push(await cleanValue(value));
      if (cleaned.every((value, index) => value === values[index])) continue;
      result = result.with(property, (cleaned.length === 1 ? cleaned[0] : cleaned) as LdNode[]);
    }
    return result;
  }

  return cleanNode(root);
}

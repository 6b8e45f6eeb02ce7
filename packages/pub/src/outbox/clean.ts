// Other servers trust what this origin serves, so nothing that is published may speak for someone else here.
import { isNode, type Json, type LdNode, type PropertyToken, QuadrilleError } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { forbidden, invalid } from "../errors.js";
import { ADDRESSING, idOf, idsOf, normalized, withoutBlind } from "../nodes.js";
import type { Site } from "../site.js";
import { find } from "../state/objects.js";
import type { Draft } from "./draft.js";

type Iri = `${string}:${string}`;

export const KEY_PROPERTIES = [sec.publicKey, sec.publicKeyPem, sec.publicKeyMultibase, sec.assertionMethod];
const KEY_IRIS = new Set(KEY_PROPERTIES.map(({ value }) => value));
/** Servers that read plain JSON find a key by these names, whatever the context says. */
const KEY_NAMES = new RegExp(`[{,]"(?:${KEY_PROPERTIES.map(({ name }) => name).join("|")})":`);
const ADDRESSING_IRIS = new Set<string>(ADDRESSING.map(({ value }) => value));
const HIDING_KEYWORDS = ["@graph", "@included", "@reverse"];

/** The IRIs of the properties that hold an embedded node, at any depth, and whether any node has a key. */
function survey(site: Site, node: LdNode): { properties: Set<Iri>; hasKeys: boolean } {
  const { maxEmbedded } = site.limits;
  const found = { properties: new Set<Iri>(), hasKeys: false };
  let count = 0;
  function visit(value: Json | undefined, property?: Iri): void {
    if (Array.isArray(value)) for (const member of value) visit(member, property);
    if (typeof value !== "object" || value === null || Array.isArray(value) || "@value" in value) return;
    if ("@list" in value) return void visit(value["@list"], property);
    const keys = Object.keys(value).filter((key) => key !== "@id");
    if (property && keys.length > 0) {
      found.properties.add(property);
      if (++count > maxEmbedded) {
        const message = `the document embeds more than ${maxEmbedded} objects; raise maxEmbedded`;
        throw new QuadrilleError("too-many-objects", message, { option: "maxEmbedded" });
      }
    }
    for (const key of keys) {
      if (key === sec.proof.value) continue;
      found.hasKeys ||= KEY_IRIS.has(key);
      if (HIDING_KEYWORDS.includes(key))
        throw invalid(`a document with ${key} cannot be published; nest its nodes`);
      if (key.includes(":")) visit(value[key], key as Iri);
    }
  }
  visit(site.engine.expand(node));
  return found;
}

/** Whether an embedded node is an actor's profile. */
const isProfile = (node: LdNode): boolean =>
  node.has(as.inbox) && KEY_PROPERTIES.some((property) => node.has(property));

/**
 * A document as it may be published: normalized, and without `bto`, `bcc` and proofs at any depth. It has only the id
 * of a recipient, of a profile with keys, of a local object that exists already, and of one that names another author
 * unless the application says so.
 */
export async function clean(
  draft: Pick<Draft, "site" | "tx" | "account" | "isTrusted">,
  document: LdNode,
): Promise<LdNode> {
  const { site, tx, account } = draft;
  const root = normalized(site.engine, document.without(sec.proof).without(sec.signature));
  const { properties, hasKeys } = survey(site, root);
  const namesOthers = (node: LdNode, ...roles: PropertyToken[]) =>
    idsOf(node, ...roles).some((id) => id !== account.id);

  async function cleanValue(value: unknown, property: Iri, isTrusted: boolean): Promise<unknown> {
    if (!isNode(value) || value.isReference) return value;
    const { id } = value;
    if (ADDRESSING_IRIS.has(property)) return idOf(value) ?? cleanNode(value, isTrusted);
    if (id !== undefined && isProfile(value)) return id;
    // What the application passes on from another server or actor is not its own word.
    const isOwnWord = isTrusted && (id === undefined || site.isLocal(id)) && !namesOthers(value, as.actor);
    if (id === undefined || !site.isLocal(id)) return cleanNode(value, isOwnWord);
    const isForged = !isOwnWord && namesOthers(value, as.actor, as.attributedTo);
    return isForged || value.has(as.inbox) || (await find(tx, id)) ? id : cleanNode(value, isOwnWord);
  }

  async function cleanNode(node: LdNode, isTrusted: boolean): Promise<LdNode> {
    // A proof covers the spelling, which normalizing has changed.
    let result = withoutBlind(node).without(sec.proof);
    for (const property of properties) {
      const values = result.all(property);
      const cleaned: unknown[] = [];
      for (const value of values) cleaned.push(await cleanValue(value, property, isTrusted));
      if (cleaned.every((value, index) => value === values[index])) continue;
      result = result.update(property, (value, index) =>
        cleaned[index] === values[index] ? value : (cleaned[index] as LdNode),
      );
    }
    return result;
  }

  const result = await cleanNode(root, draft.isTrusted ?? false);
  const { "@context": _context, ...body } = site.engine.write(result);
  if (KEY_NAMES.test(JSON.stringify(body)) || (hasKeys && survey(site, result).hasKeys)) {
    throw forbidden("keys cannot be published; the server sets an actor's keys");
  }
  return result;
}

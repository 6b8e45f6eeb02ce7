// A group announces an activity exactly as it came, or its proof would no longer hold (FEP-1b12).
import type { Json, JsonObject, LdNode } from "@quadrille/core";
import { isAbsoluteIri, isObject } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { BLIND_ADDRESSING, isActivity, objectsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { findKept } from "../state/kept.js";
import { keyOf } from "../state/names.js";
import { KEY_PROPERTIES } from "./clean.js";
import type { Draft } from "./draft.js";

const UNPUBLISHABLE = new Set<string>(
  [...KEY_PROPERTIES, ...BLIND_ADDRESSING].flatMap(({ name, value }) => [name, value]),
);

/** Whether JSON holds a key, a blind recipient, or a description that would be taken for this server's word. */
function needsCleaning(site: Site, value: Json | undefined): boolean {
  if (Array.isArray(value)) return value.some((member) => needsCleaning(site, member));
  if (!isObject(value)) return false;
  const keys = Object.keys(value).filter((key) => key !== "@context");
  const isOurs = (id: Json | undefined) => typeof id === "string" && (!isAbsoluteIri(id) || site.isLocal(id));
  if (keys.length > 1 && (isOurs(value.id) || isOurs(value["@id"]))) return true;
  return keys.some((key) => UNPUBLISHABLE.has(key) || needsCleaning(site, value[key]));
}

/** A signed activity that is given as JSON with a context of its own. */
function signedJsonIn({ engine }: Site, announce: LdNode, object: LdNode): JsonObject | undefined {
  const [written] = [engine.write(announce).object].flat();
  const isSigned = isActivity(object) && (object.has(sec.proof) || object.has(sec.signature));
  return isSigned && isObject(written) && "@context" in written ? written : undefined;
}

/** The activity that an Announce is to carry unchanged, if it has one that is safe to serve. */
export async function originalFor({ site, tx, account, activity }: Draft): Promise<JsonObject | undefined> {
  const { engine } = site;
  const [object, another] = objectsOf(activity);
  if (!activity.is(as.Announce) || object?.id === undefined || another) return undefined;
  const kept = await findKept(tx, keyOf.original(account.id, object.id));
  const original =
    kept === undefined ? signedJsonIn(site, activity, object) : engine.write(engine.read(kept));
  // A local member's activity was cleaned when it was published.
  if (!original || (kept !== undefined && site.isLocal(object.id))) return original;
  // Some peers read the JSON's keys, and others what they mean.
  const isSafe = !needsCleaning(site, original) && !needsCleaning(site, engine.expand(engine.read(original)));
  return isSafe ? original : undefined;
}

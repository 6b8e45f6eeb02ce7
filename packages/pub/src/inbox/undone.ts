import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { invalid } from "../errors.js";
import { Allowance } from "../load/allowance.js";
import { idsOf, isActivity, objectsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { find, isKind, type ObjectReader } from "../state/objects.js";

/** An activity that another takes back. */
export interface Undone {
  readonly activity: LdNode;
  /** Its id, if it is the activity that is stored under that id. Otherwise only its description is known. */
  readonly storedId?: string;
}

/** Whether a description cannot be of the stored activity, whose id has then been used for both. */
function contradicts(described: LdNode, stored: LdNode): boolean {
  const objects = new Set(idsOf(stored, as.object));
  return (
    described.has(as.object) &&
    described.types.length > 0 &&
    (!described.types.some((type) => stored.types.includes(type)) ||
      !idsOf(described, as.object).some((id) => objects.has(id)))
  );
}

/** What an actor means by the object of its Undo. */
export async function undoneBy(
  site: Site,
  reader: ObjectReader,
  object: LdNode,
  actor: string,
  allowance?: Allowance,
): Promise<Undone> {
  const stored = await find(reader, object.id);
  if (stored?.owner !== actor || !isKind(stored, "activity")) return { activity: object };
  if (allowance?.isSpent)
    throw invalid("the activity takes back too much at once; send one for each activity");
  allowance?.spend(stored.json);
  const activity = site.engine.read(stored.json);
  return contradicts(object, activity) ? { activity: object } : { activity, storedId: stored.id };
}

/** The activities that an Undo takes back, or a Delete: some servers delete a Like where others undo it. */
export async function allUndoneBy(site: Site, reader: ObjectReader, activity: LdNode, actor: string) {
  const all: Undone[] = [];
  const allowance = new Allowance(site.limits);
  const isUndo = activity.is(as.Undo);
  for (const object of isUndo || activity.is(as.Delete) ? objectsOf(activity) : []) {
    const undone = await undoneBy(site, reader, object, actor, allowance);
    if (undone.storedId !== undefined || (isUndo && isActivity(object))) all.push(undone);
  }
  return all;
}

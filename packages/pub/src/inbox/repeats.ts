// An id does not name one activity: servers use one again for a later edit, follow or Undo, and some send none. So a
// known id is judged by its content, by the state that it would change, and by when its request was signed.
import type { Json, JsonObject, LdNode } from "@quadrille/core";
import { canonicalJson, isObject } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { ADDRESSING, idOf, idsOf, isTransientId, objectsOf, targetsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { answerKey, digestOf, findStanding, followKey, matterKey, saveStanding } from "../state/matters.js";
import { keyOf, setOf } from "../state/names.js";
import { find, findLocal, isKind } from "../state/objects.js";
import type { StoredObject, Transaction } from "../store.js";
import type { Arrival } from "./arrival.js";
import { allUndoneBy } from "./undone.js";
import { changesStored, isNewerThanStored } from "./versions.js";

/** What an activity is about, and what it would make of that. */
interface Matter {
  readonly key: string;
  /** The activity whose matter it is: for an Undo, the one that is undone. */
  readonly subject: LdNode;
  /** Missing for an Update, whose content is its state. */
  readonly state?: "on" | "off";
  /** The stored activity that it takes back. The set of withdrawn activities holds that state. */
  readonly undoes?: string | undefined;
}

/** How many contents of one id are remembered. A replay of an older one is still known by its time. */
const MAX_CONTENTS = 100;
/** Copies of one activity may differ in these. */
const ENVELOPE = new Set([
  "@id",
  ...[...ADDRESSING, as.actor, sec.proof, sec.signature].map(({ value }) => value),
]);

/** An answer is about the Follow that it names, or about who asked where that Follow is only described. */
async function answeredBy(site: Site, tx: Transaction, answer: LdNode): Promise<string[]> {
  const ids: string[] = [];
  for (const object of objectsOf(answer)) {
    const isDescribed = object.is(as.Follow) && !(await findLocal(site, tx, object.id));
    ids.push((isDescribed ? idOf(object.get(as.actor)) : object.id) ?? "");
  }
  return ids;
}

async function ownMatterOf(site: Site, tx: Transaction, subject: LdNode, actor: string): Promise<Matter> {
  const ids = [...new Set([...idsOf(subject, as.object), ...targetsOf(subject)])];
  const state = subject.is(as.Reject) || subject.is(as.Remove) ? "off" : "on";
  if (subject.is(as.Update)) {
    // Only a sender that has used this id for other content, or uses no ids, can mean an earlier content again.
    const { id } = subject;
    return {
      subject,
      key: matterKey(actor, "Update", id === undefined || isTransientId(id) ? ids : [id, ...ids]),
    };
  }
  if (subject.is(as.Accept) || subject.is(as.Reject)) {
    return { subject, state, key: answerKey(actor, await answeredBy(site, tx, subject)) };
  }
  if (subject.is(as.Follow)) return { subject, state, key: followKey(actor, ids.join(" ")) };
  const relation = subject.is(as.Add) || subject.is(as.Remove) ? "Add" : subject.types.join(" ");
  return { subject, state, key: matterKey(actor, relation, ids) };
}

async function matterOf(site: Site, tx: Transaction, activity: LdNode, actor: string): Promise<Matter> {
  const [undone] = await allUndoneBy(site, tx, activity, actor);
  if (!undone) return ownMatterOf(site, tx, activity, actor);
  const matter = await ownMatterOf(site, tx, undone.activity, actor);
  return { ...matter, state: matter.state === "off" ? "on" : "off", undoes: undone.storedId };
}

/** A digest that is the same for every copy of an activity. Only an Update is told by what its objects hold. */
function contentOf(site: Site, activity: LdNode, { key }: Matter): string {
  if (activity.is(as.Create)) return digestOf(key);
  const [expanded = {}] = site.engine.expand(activity);
  const content: JsonObject = Object.fromEntries(
    Object.entries(expanded).filter(([iri]) => !ENVELOPE.has(iri)),
  );
  const objects = content[as.object.value];
  const reduce = (object: Json) => (isObject(object) ? (object["@id"] ?? object) : object);
  if (Array.isArray(objects) && !activity.is(as.Update)) content[as.object.value] = objects.map(reduce);
  return digestOf(key + canonicalJson(content));
}

/** A dated activity is one act, however often it comes: doing the same again would have a new date. */
const isDated = (activity: LdNode): boolean =>
  activity.has(as.published) ||
  (activity.is(as.Update) && objectsOf(activity).some((object) => object.has(as.updated)));

/** How a matter stands that the first release received, and left no note of. */
async function presumedState(tx: Transaction, { subject }: Matter, actor: string) {
  const [id] = idsOf(subject, as.object);
  const [target] = targetsOf(subject);
  if (id === undefined) return undefined;
  if (subject.is(as.Follow)) return (await tx.hasItem(setOf.localFollowed(actor), id)) ? "on" : undefined;
  if (target === undefined || !(subject.is(as.Add) || subject.is(as.Remove))) return undefined;
  if (!isKind(await find(tx, target), "collection")) return undefined;
  return (await tx.hasItem(target, id)) ? "on" : "off";
}

/** When a request was signed, by its sender's clock, and when it arrived. */
type Sighting = readonly [signedAt: number, arrivedAt: number];

/** Signatures tell whole seconds, so two copies that leave together can seem to be a second apart. */
const isLater = ([signedAt, arrivedAt]: Sighting, [lastSignedAt, lastArrivedAt]: Sighting): boolean =>
  signedAt > lastSignedAt && (signedAt - lastSignedAt > 1000 || arrivedAt - lastArrivedAt >= 1000);

/** What is known of a matter and of an id, when an activity comes with them. */
interface History {
  readonly matter: Matter;
  readonly content: string;
  readonly state: string | undefined;
  /** A request that was signed before this has been overtaken by another. */
  readonly since: number;
  /** The last request with this id and content. */
  readonly seen: Sighting | undefined;
  readonly isWithdrawn: boolean;
  /** Whether the id is stored with no note of its contents. */
  readonly isUnrecorded: boolean;
}

/** Whether an activity whose id has come before is another act, and no retry, copy or replay. */
async function isAnotherAct(site: Site, tx: Transaction, arrival: Arrival, history: History) {
  const { activity, actor, signedAt } = arrival;
  const { matter, content, state, since, seen, isWithdrawn, isUnrecorded } = history;
  const isUpdate = activity.is(as.Update);
  if (signedAt === undefined) return isUpdate && !seen && isNewerThanStored(site, tx, activity);
  if (signedAt < since) return false;
  if (!seen) return isUpdate && isUnrecorded ? changesStored(site, tx, activity) : true;
  if (!isLater([signedAt, site.now()], seen) || isDated(activity)) return false;
  if (matter.undoes !== undefined) return !(await tx.hasItem(setOf.withdrawn(actor), matter.undoes));
  return (isWithdrawn && !isUpdate) || (state !== undefined && state !== (matter.state ?? content));
}

/** Whether another server's activity is to take effect. It is noted, so that later ones can be judged. */
export async function noteArrival(
  site: Site,
  tx: Transaction,
  arrival: Arrival,
  stored: StoredObject | undefined,
  isWithdrawn: boolean,
): Promise<boolean> {
  const { activity, actor, signedAt } = arrival;
  // Most activities are new Creates, and their stored form says all that a later judgement needs.
  if (!stored && !isWithdrawn && activity.is(as.Create)) return true;
  const matter = await matterOf(site, tx, activity, actor);
  // What an RDF signature covers is spelled anew, so a forwarded copy is compared as it was sent.
  const content = contentOf(site, signedAt === undefined ? site.engine.read(arrival.text) : activity, matter);
  const standing = await findStanding(tx, matter.key);

  const key = keyOf.contents(actor, activity.id as string);
  // What has come before is stored, unless it was withdrawn by then.
  const [recorded] = stored || isWithdrawn ? await tx.getValues([key]) : [];
  const contents = new Map<string, Sighting>(recorded === undefined ? [] : JSON.parse(recorded));
  const isUnrecorded = stored !== undefined && recorded === undefined;
  if (isUnrecorded) {
    const first = site.engine.read(stored.json);
    if (!first.is(as.Update))
      contents.set(contentOf(site, first, await matterOf(site, tx, first, actor)), [0, 0]);
  }
  // Nothing says when the first release's requests were signed, but it was before this process began.
  const since = standing.signedAt ?? (isUnrecorded && !activity.is(as.Create) ? site.startedAt : 0);
  const state = standing.state ?? (isUnrecorded ? await presumedState(tx, matter, actor) : undefined);
  const seen = contents.get(content);
  const history = { matter, content, state, since, seen, isWithdrawn, isUnrecorded };
  // The first arrival of what is withdrawn already was overtaken by its Undo.
  const isFirst = !stored && recorded === undefined;
  const isNew = isFirst ? !isWithdrawn : await isAnotherAct(site, tx, arrival, history);
  // A forwarded copy that is ignored must not make the actor's own request look like a retry.
  if (!isNew && !isFirst && signedAt === undefined) return false;

  if (!seen || (signedAt ?? 0) > seen[0]) {
    contents.delete(content);
    contents.set(content, [signedAt ?? 0, site.now()]);
  }
  await tx.setValue(key, JSON.stringify([...contents].slice(-MAX_CONTENTS)));
  const wanted = matter.undoes === undefined ? (matter.state ?? content) : state;
  await saveStanding(tx, matter.key, {
    state: isNew ? wanted : (state ?? (isWithdrawn ? undefined : wanted)),
    signedAt: isNew || !isDated(activity) ? Math.max(since, signedAt ?? 0) : since,
  });
  return isNew;
}

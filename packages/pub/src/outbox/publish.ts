import { type LdNode, QuadrilleError, type TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { jobOf, newDelivery, type Task } from "../delivery/jobs.js";
import { forbidden, gone, invalid } from "../errors.js";
import { mostSpecific } from "../handlers.js";
import {
  ADDRESSING,
  BLIND_ADDRESSING,
  carriesObjects,
  checkShape,
  idOf,
  idsOf,
  isActivity,
  isUsableId,
  normalized,
  OPEN_ADDRESSING,
  objectsOf,
  PUBLIC,
  readAny,
  textOf,
  withObjects,
} from "../nodes.js";
import type { IdentifiedNode } from "../pub-types.js";
import { prepareQuoteAnswer, prepareQuoteRequest } from "../quotes/outbox.js";
import { onCommit } from "../scope.js";
import type { Site } from "../site.js";
import { type Account, accountOf } from "../state/accounts.js";
import { claim, isKind, save } from "../state/objects.js";
import { withTally } from "../state/tallies.js";
import type { Transaction } from "../store.js";
import { originalFor } from "./announced.js";
import { clean } from "./clean.js";
import type { Draft, Manner } from "./draft.js";
import { outboxEffects } from "./effects.js";
import { mentionWarning } from "./mentions.js";
import { prepareMove } from "./moves.js";
import { prepareCreate, prepareDelete, prepareUpdate } from "./prepare-objects.js";
import {
  prepareAnswer,
  prepareBlock,
  prepareFollow,
  prepareReaction,
  prepareUndo,
} from "./prepare-relations.js";
import { sentPreparations } from "./prepare-sent.js";

const prepareAnyAnswer = (draft: Draft) => prepareAnswer(draft).then(() => prepareQuoteAnswer(draft));

const preparations: readonly (readonly [TypeToken, (draft: Draft) => Promise<void>])[] = [
  [as.Create, prepareCreate],
  [as.Update, prepareUpdate],
  [as.Delete, prepareDelete],
  [as.Follow, prepareFollow],
  [as.Accept, prepareAnyAnswer],
  [as.Reject, prepareAnyAnswer],
  [as.Like, prepareReaction],
  [as.Announce, prepareReaction],
  [as.Block, prepareBlock],
  [as.Undo, prepareUndo],
  [as.Move, prepareMove],
  [as.Activity, prepareQuoteRequest],
];

/** The server replaces the id (ActivityPub 6), so one that is no IRI, such as `draft-1`, is no fault. */
const withoutDraftId = (node: LdNode): LdNode =>
  node.id === undefined || node.isReference || isUsableId(node.id) ? node : node.withId(undefined);

/** A Create of an object, with its date (ActivityPub 6.2.1). Inside a created node, the object would gain keys. */
const wrapped = ({ engine }: Site, object: LdNode): LdNode =>
  readAny(engine, engine.create(as.Create, { published: object.get(as.published) })).with(as.object, object);

/** The posted activity, or a Create around the posted object. */
function activityFor(site: Site, document: LdNode, actor: string): LdNode {
  if (document.types.length === 0) throw invalid("the document has no type; give it one, such as Note");
  const given = withoutDraftId(document);
  let activity = isActivity(given) ? given : wrapped(site, given);
  if (activity.is(as.Create)) activity = activity.update(as.object, withoutDraftId);
  checkShape(activity);
  if (activity.all(as.actor).some(({ id }) => id !== actor)) {
    throw forbidden(`this is the outbox of ${quote(actor)}; leave out the actor, or give that one`);
  }
  for (const node of activity.is(as.Create) ? [activity, ...objectsOf(activity)] : [activity]) {
    const unusable = ADDRESSING.flatMap((property) => node.all(property)).find((each) => !idOf(each));
    if (unusable)
      throw invalid(`${quote(unusable)} is no recipient; give the id of an actor or a collection`);
  }
  return activity;
}

/** The activity as it is served and delivered. */
async function complete(draft: Draft): Promise<IdentifiedNode> {
  const { site, tx, account } = draft;
  const original = await originalFor(draft);
  const ofSent = draft.isSent ? mostSpecific(sentPreparations, draft.activity) : undefined;
  await (ofSent ?? mostSpecific(preparations, draft.activity))?.(draft);
  for (const [index, object] of (draft.activity.is(as.Update) && draft.objects?.entries()) || []) {
    if (typeof object !== "string") draft.objects?.splice(index, 1, await withTally(site, tx, object));
  }
  for (const id of idsOf(draft.activity, ...BLIND_ADDRESSING)) draft.blind.add(id);
  const newId = () => site.ids.object(draft.activity, account.id);
  const id = draft.isSent ? (draft.activity.id ?? newId()) : await claim(site, tx, newId());
  let activity = draft.objects || original ? draft.activity.without(as.object) : draft.activity;
  activity = activity.withId(id).with(as.actor, account.id);
  if (!activity.has(as.published)) activity = activity.with(as.published, new Date(site.now()));
  // Lemmy 0.19 refuses a Create or Update that has no `cc`.
  if (carriesObjects(activity) && !activity.has(as.cc)) activity = activity.with(as.cc, []);
  activity = await clean(draft, activity);
  if (original)
    return site.engine.read({ ...site.engine.write(activity), object: original }) as IdentifiedNode;
  return normalized(
    site.engine,
    draft.objects ? withObjects(activity, draft.objects) : activity,
  ) as IdentifiedNode;
}

/** What the engine will not write, or what passes its limits once it is wrapped, is the document's fault. */
function asRefusal({ engine }: Site, error: unknown): unknown {
  if (!(error instanceof QuadrilleError)) return error;
  const { code, message, option } = error;
  const isDocuments = code === "invalid-value" || (option !== undefined && option in engine.limits);
  return isDocuments ? new QuadrilleError("invalid-document", message, { cause: error }) : error;
}

export async function prepare(
  site: Site,
  tx: Transaction,
  account: Account,
  document: LdNode,
  manner: Manner,
) {
  try {
    const draft: Draft = {
      ...manner,
      site,
      tx,
      account,
      activity: activityFor(site, document, account.id),
      objects: undefined,
      blind: new Set(),
      authorsOf: [],
      audiences: new Map(),
      isPrivate: false,
      despiteBlock: [],
      publish: (next) => publish(site, tx, account.id, next),
    };
    return { draft, activity: await complete(draft) };
  } catch (error) {
    throw asRefusal(site, error);
  }
}

/** The job that delivers a completed activity, and who may read it. */
export function addressed(draft: Draft, activity: IdentifiedNode) {
  const { site, account, authorsOf, despiteBlock } = draft;
  const json = textOf(site.engine, activity);
  if (draft.isPrivate) return { json, audience: [] as string[], tasks: [] as Task[] };
  const open = idsOf(activity, ...OPEN_ADDRESSING);
  const blind = [...draft.blind];
  const delivery = newDelivery(activity.id, account.id);
  const tasks: Task[] = [{ type: "fan-out", delivery, json, open, blind, authorsOf, despiteBlock }];
  return { json, audience: [...new Set([...open, ...blind])], tasks };
}

export async function logOnCommit(draft: Draft, activity: IdentifiedNode): Promise<void> {
  const warning = await mentionWarning(draft, activity);
  const event = { type: "published", activity: activity.id, actor: draft.account.id } as const;
  onCommit(draft.tx, () => draft.site.log({ ...event, ...(warning && { warning }) }));
}

/** Records an activity in an outbox, with its side effects and the job that delivers it. */
export async function publish(
  site: Site,
  tx: Transaction,
  actor: string,
  document: LdNode,
  manner: Manner = {},
): Promise<IdentifiedNode> {
  const account = await accountOf(site, tx, actor);
  if (!isKind(await tx.getObject(actor), "actor")) throw gone(actor);
  const { draft, activity } = await prepare(site, tx, account, document, manner);
  const { id } = activity;
  const { json, audience, tasks } = addressed(draft, activity);
  const record = { kind: "activity", owner: actor, audience };

  // These come first, so that what a handler publishes follows this activity.
  await tx.putObject({ id, json, ...record });
  await tx.addItem(account.outbox, id, { isPublic: audience.includes(PUBLIC) });
  if (site.outbox.hasDeferred(activity)) {
    tasks.push({ type: "handle", box: "outbox", activity: id, json, context: { actor } });
  }
  await tx.enqueue(tasks.map((task) => jobOf(task)));
  await logOnCommit(draft, activity);

  const effect = mostSpecific(outboxEffects, activity);
  const runDefault = async () => {
    const reduced = await effect?.(activity, draft);
    if (reduced) await save(site, tx, reduced, record);
  };
  await site.outbox.runEffect(site.store, activity, { actor }, tx, effect && runDefault);
  await site.outbox.runAdded(site.store, activity, { actor }, tx, effect !== undefined);
  return activity;
}

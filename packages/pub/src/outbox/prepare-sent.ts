// Completes a Create, Update or Delete of what the application keeps. Its word is taken for the objects, so its
// tables are read only where the activity leaves something unsaid.
import type { LdNode, TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { baseOf } from "../application/layer.js";
import { invalid, notOwned } from "../errors.js";
import { ADDRESSING, idsOf, objectsOf } from "../nodes.js";
import { find, tombstoneOf } from "../state/objects.js";
import { clean } from "./clean.js";
import { type Draft, ownObject, withAddressingOf } from "./draft.js";
import { addressActorChange, checkIsPlainObject, prepareDelete } from "./prepare-objects.js";

/** The id of an object that is the application's to speak of. */
async function ownIdOf({ site, tx, account }: Draft, { id }: LdNode): Promise<string> {
  if (id === undefined) throw invalid("the object has no id; give it one, or publish it to have one made");
  if (!site.isLocal(id)) throw notOwned(id, account.id);
  if (await find(baseOf(tx), id)) throw invalid(`${quote(id)} is in the store; use publish to change it`);
  return id;
}

/** The object as the application's route gives it. */
const routed = async (draft: Draft, id: string): Promise<LdNode> =>
  draft.site.engine.read((await ownObject(draft, id, "object")).json);

async function prepareCarried(draft: Draft): Promise<void> {
  const { site, account } = draft;
  const isUpdate = draft.activity.is(as.Update);
  draft.objects = [];
  for (const given of objectsOf(draft.activity)) {
    const id = await ownIdOf(draft, given);
    if (isUpdate && id === account.id) {
      // The worker puts in the profile, with its keys.
      addressActorChange(draft);
      draft.objects.push(id);
      continue;
    }
    let object = given.isReference ? await routed(draft, id) : given;
    checkIsPlainObject(object, account.id);
    draft.activity = withAddressingOf(draft.activity, object);
    object = withAddressingOf(object, draft.activity);
    if (!object.has(as.attributedTo)) object = object.with(as.attributedTo, account.id);
    // Mastodon takes an Update for an edit only if `updated` has advanced.
    if (isUpdate && !object.has(as.updated)) object = object.with(as.updated, new Date(site.now()));
    draft.objects.push(await clean(draft, object));
  }
}

/** Whether an activity is an actor's Delete of itself, which the store has to outlast. */
export const isSelfDelete = (activity: LdNode, actor: string): boolean =>
  activity.is(as.Delete) && activity.has(as.object, actor);

async function prepareDeleted(draft: Draft): Promise<void> {
  if (isSelfDelete(draft.activity, draft.account.id)) return prepareDelete(draft);
  const isAddressed = () => idsOf(draft.activity, ...ADDRESSING).length > 0;
  draft.objects = [];
  for (const given of objectsOf(draft.activity)) {
    const id = await ownIdOf(draft, given);
    draft.activity = withAddressingOf(draft.activity, given);
    if (!isAddressed() && given.isReference) {
      const found = await find(draft.tx, id);
      if (!found)
        throw invalid(`nothing shows who has ${quote(id)}; address the Delete, or give its object whole`);
      draft.activity = withAddressingOf(draft.activity, draft.site.engine.read(found.json));
    }
    draft.objects.push(tombstoneOf(draft.site, id, given.is(as.Tombstone) ? undefined : given));
  }
}

export const sentPreparations: readonly (readonly [TypeToken, (draft: Draft) => Promise<void>])[] = [
  [as.Create, prepareCarried],
  [as.Update, prepareCarried],
  [as.Delete, prepareDeleted],
];

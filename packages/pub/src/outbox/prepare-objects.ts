// Completes a Create, Update or Delete: ids, authors, addressing, and the objects that it will carry.
import type { LdNode, PropertyToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { forbidden, invalid, notOwned } from "../errors.js";
import { ADDRESSING, BLIND_ADDRESSING, idsOf, isActivity, objectsOf, PUBLIC } from "../nodes.js";
import { withAttached } from "../state/attached.js";
import { REACTIONS } from "../state/names.js";
import { claim, isKind, kindOf, tombstoneOf } from "../state/objects.js";
import { ACTOR_FIXTURES } from "../state/profiles.js";
import type { StoredObject } from "../store.js";
import { clean } from "./clean.js";
import { addressLike, blindAudienceOf, type Draft, subjectOf, withAddressingOf } from "./draft.js";
import { applyPatch } from "./patch.js";

const PAGING = [as.totalItems, as.first, as.last, as.current] as const;

export function checkIsPlainObject(object: LdNode, actor: string): void {
  if (object.types.length === 0 || object.is(as.Tombstone)) {
    throw invalid("the object has no usable type; embed it whole, with a type such as Note");
  }
  if (isActivity(object)) throw invalid("an activity cannot be created as an object; post it by itself");
  if (object.has(as.inbox)) throw forbidden("an object cannot have an inbox; actors are made by the server");
  if (idsOf(object, as.actor).some((id) => id !== actor)) throw notOwned(undefined, actor);
}

export async function prepareCreate(draft: Draft): Promise<void> {
  const { site, tx, account } = draft;
  const given = objectsOf(draft.activity);
  draft.activity = withAddressingOf(draft.activity, ...given);
  draft.objects = [];
  for (const each of given) {
    checkIsPlainObject(each, account.id);
    const id = await claim(site, tx, site.ids.object(each, account.id));
    let object = withAddressingOf(each, draft.activity).withId(id);
    if (!draft.isTrusted || !object.has(as.attributedTo)) object = object.with(as.attributedTo, account.id);
    if (!object.has(as.published)) object = object.with(as.published, new Date(site.now()));
    for (const name of REACTIONS) object = object.with(as[name], site.ids.collection(id, name));
    for (const property of PAGING) object = object.without(property);
    draft.audiences.set(id, idsOf(object, ...ADDRESSING));
    draft.objects.push(await clean(draft, object));
  }
}

/** What concerns an actor goes to its followers, and anyone may see it. */
export function addressActorChange(draft: Draft): void {
  const { site, account } = draft;
  const everyone = site.engine.create(as.Activity, { to: [PUBLIC], cc: [account.followers] });
  draft.activity = withAddressingOf(draft.activity, everyone);
}

async function updatedObject(draft: Draft, stored: StoredObject, patch: LdNode): Promise<LdNode> {
  const { site, account } = draft;
  const isActor = isKind(stored, "actor");
  const fixtures: PropertyToken[] = [...(isActor ? ACTOR_FIXTURES : []), as.likes, as.shares];
  if (!isActor && !(draft.isTrusted && patch.has(as.attributedTo))) fixtures.push(as.attributedTo);
  const old = site.engine.read(stored.json);
  let object = draft.isWhole
    ? await withAttached(site, draft.tx, stored, patch)
    : applyPatch(site.engine, old, patch);
  if (draft.isWhole && !object.has(as.published)) object = object.with(as.published, old.get(as.published));
  object = object.with(as.updated, new Date(site.now()));
  for (const property of [...fixtures, ...PAGING]) object = object.without(property);
  checkIsPlainObject(object, account.id);
  if (!isActor && kindOf(object) !== stored.kind) {
    throw invalid(`${quote(stored.id)} cannot change between a collection and another type; create it anew`);
  }
  if (object.has(as.items)) throw invalid("an Update cannot set a collection's items; use Add and Remove");

  const blind = [...blindAudienceOf(stored, old), ...idsOf(object, ...BLIND_ADDRESSING)];
  draft.audiences.set(stored.id, [...new Set([...idsOf(object, ...ADDRESSING), ...blind])]);
  if (isActor) addressActorChange(draft);
  else draft.activity = withAddressingOf(draft.activity, object);
  if (!isActor) for (const id of blind) draft.blind.add(id);

  object = await clean(draft, object);
  for (const property of fixtures) {
    const values = old.all(property) as LdNode[];
    object = object.with(property, values.length > 1 ? values : values[0]);
  }
  return object;
}

export async function prepareUpdate(draft: Draft): Promise<void> {
  draft.objects = [];
  for (const patch of objectsOf(draft.activity)) {
    const stored = await subjectOf(draft, patch.id, "actor", "object", "collection");
    const isLocal = stored && draft.site.isLocal(stored.id);
    draft.objects.push(await (isLocal ? updatedObject(draft, stored, patch) : clean(draft, patch)));
  }
}

export async function prepareDelete(draft: Draft): Promise<void> {
  const { site, account } = draft;
  draft.objects = [];
  for (const { id } of objectsOf(draft.activity)) {
    const stored = await subjectOf(draft, id, "actor", "object", "collection");
    if (!stored) {
      draft.objects.push(id as string);
      continue;
    }
    const object = site.engine.read(stored.json);
    if (isKind(stored, "actor")) {
      addressActorChange(draft);
      draft.blind.add(account.following);
      draft.objects.push(stored.id);
    } else {
      addressLike(draft, stored, object);
      draft.objects.push(site.isLocal(stored.id) ? tombstoneOf(site, stored.id, object) : stored.id);
    }
  }
}
